/** Misspells uses of names in real code, one at a time, and counts those that the first fix puts right. */
import { join } from 'node:path';
import { program } from 'commander';
import ts from 'typescript';
import { applyEdits } from '../../../server/src/core/edits';
import { seededRandom } from '../../../server/src/core/random';
import { finish } from '../../../server/src/core/work';
import { packageRoot } from '../../../server/src/host/assets';
import { Project } from './project';
import { seedsIn, withSeed, type Seed } from './seeds';

const SEEDS_PER_FILE = 8;

async function measure(folder: string, options) {
  const project = new Project(folder);
  const random = seededRandom(1);
  const tally = () => ({ seeded: 0, flagged: 0, right: 0, onRequest: 0, compiler: 0 });
  const totals = { names: tally(), members: tally() };
  const compiler = options.compiler && compilerSuggestions();
  for (const { path, text } of project.sample(new RegExp(options.match), Number(options.files))) {
    const { file, document } = await project.open(path, text);
    for (const seed of seedsIn(file.tree, text, SEEDS_PER_FILE, random)) {
      const total = seed.isMember ? totals.members : totals.names;
      file.text = withSeed(text, seed);
      const restores = (fix) => fix !== undefined && applyEdits(file.text, fix.edits) === text;
      const problem = finish(document.check()).find(({ start }) => start === seed.start);
      const isRight = restores(problem?.fixes[0]);
      total.seeded++;
      total.flagged += Number(problem !== undefined);
      total.right += Number(isRight);
      total.onRequest += Number(
        restores(finish(document.suggest({ start: seed.start, end: seed.start + seed.typo.length }))[0]),
      );
      if (compiler) total.compiler += Number(compiler(path, file.text, seed) === seed.name);
      if (!isRight && options.misses === (seed.isMember ? 'members' : 'names')) {
        const line = file.text.slice(file.text.lastIndexOf('\n', seed.start) + 1).split('\n', 1)[0];
        console.log(
          `${path.slice(project.root.length + 1)} ${seed.typo}>${seed.name} ${problem?.fixes[0].title ?? '-'} | ${line.trim().slice(0, 80)}`,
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
  console.log(JSON.stringify({ folder, names: percentages(totals.names), members: percentages(totals.members) }));
}

/** The name in the TypeScript compiler's own "Did you mean". */
function compilerSuggestions() {
  const options = {
    types: ['node'],
    typeRoots: [join(packageRoot(), 'node_modules/@types')],
    allowJs: true,
    checkJs: true,
    jsx: ts.JsxEmit.Preserve,
    target: ts.ScriptTarget.ESNext,
    noEmit: true,
  };
  const host = ts.createCompilerHost(options);
  const parsed = new Map();
  return (path: string, text: string, seed: Seed): string | undefined => {
    const getSourceFile = (name, version) => {
      if (name === path) return ts.createSourceFile(name, text, version);
      if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, version));
      return parsed.get(name);
    };
    const compiled = ts.createProgram([path], options, { ...host, getSourceFile });
    const diagnostic = compiled
      .getSemanticDiagnostics(compiled.getSourceFile(path))
      .find(({ start }) => start === seed.start);
    return /Did you mean '(?:this\.)?(.*?)'/.exec(ts.flattenDiagnosticMessageText(diagnostic?.messageText, ' '))?.[1];
  };
}

program
  .argument('<folder...>')
  .option('--match <pattern>', 'of the paths to seed', '.')
  .option('--files <count>', 'for each folder, at most', '60')
  .option('--misses <kind>', 'list those among the names or the members')
  .option('--compiler', "also score the TypeScript compiler's suggestions")
  .action(async (folders, options) => {
    for (const folder of folders) await measure(folder, options);
  })
  .parseAsync();
