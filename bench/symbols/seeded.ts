/** Misspells uses of names in real code, one at a time, and counts those that the first fix puts right. */
import { basename } from 'node:path';
import { program } from 'commander';
import { applyEdits } from '../../server/src/core/edits';
import { seededRandom } from '../../server/src/core/random';
import { finish } from '../../server/src/core/work';
import { compilerSuggestions } from './compilers';
import { isWord, Project } from './project';
import { seedsIn, withSeed } from './seeds';

const SEEDS_PER_FILE = 3;

async function measure(folder: string, options) {
  const project = new Project(folder);
  const random = seededRandom(1);
  const tally = () => ({ seeded: 0, flagged: 0, right: 0, onRequest: 0, compiler: 0 });
  const totals = Object.fromEntries(options.kinds.split(',').map((kind) => [kind, tally()]));
  const compiler = options.compiler && compilerSuggestions(options.compiler, project.root);
  for (const { path, text } of project.sample(new RegExp(options.match), Number(options.files))) {
    const { file, document } = await project.open(path, text);
    const seeds = Object.keys(totals).flatMap((kind) => seedsIn(file.tree, text, kind, SEEDS_PER_FILE, random));
    for (const seed of seeds) {
      const total = totals[seed.kind];
      file.text = withSeed(text, seed);
      const restores = (fix) => fix !== undefined && applyEdits(file.text, fix.edits) === text;
      const problem = finish(document.check(isWord)).find(({ start }) => start === seed.start);
      const isRight = restores(problem?.fixes[0]);
      total.seeded++;
      total.flagged += Number(problem !== undefined);
      total.right += Number(isRight);
      const span = { start: seed.start, end: seed.start + seed.typo.length };
      total.onRequest += Number(isRight || restores(finish(document.suggest(span))[0]));
      if (compiler) total.compiler += Number(compiler(path, file.text, seed)?.includes(seed.name) ?? false);
      if (!isRight && options.misses) {
        const line = file.text.slice(file.text.lastIndexOf('\n', seed.start) + 1).split('\n', 1)[0];
        console.log(
          `${seed.kind} ${basename(path)} ${seed.typo}>${seed.name} ${problem?.fixes[0].title ?? '-'} | ${line.trim().slice(0, 80)}`,
        );
      }
    }
    file.dispose();
  }
  const percentages = ({ seeded, compiler: byCompiler, ...counts }) => ({
    seeded,
    ...Object.fromEntries(
      Object.entries(compiler ? { ...counts, compiler: byCompiler } : counts).map(([key, count]) => [
        key,
        Math.round((1000 * count) / seeded) / 10,
      ]),
    ),
  });
  console.log(
    JSON.stringify({
      folder,
      ...Object.fromEntries(Object.entries(totals).map(([kind, total]) => [kind, percentages(total)])),
    }),
  );
}

program
  .argument('<folder...>')
  .option('--match <pattern>', 'of the paths to seed', '.')
  .option('--files <count>', 'for each folder, at most', '60')
  .option('--kinds <list>', 'of the uses to seed', 'names,members,keys')
  .option('--misses', 'list them')
  .option('--compiler <name>', 'also score the suggestions of tsc, mypy, go, cargo, javac or gcc')
  .action(async (folders, options) => {
    for (const folder of folders) await measure(folder, options);
  })
  .parseAsync();
