/** CPU time of indexing, of a suggestion among very many names, and of a check after an edit. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { program } from 'commander';
import { Typo } from '../../server/src/code/symbols/suggestion/typo';
import { NameIndex } from '../../server/src/code/symbols/workspace/name-index';
import { pick, seededRandom } from '../../server/src/core/random';
import { finish } from '../../server/src/core/work';
import { cpuMilliseconds, cpuTimed, percentile } from '../figures';
import { isWord, Project } from './project';

const FILES = 5000;
const NAMES = 500_000;
const TRIALS = 200;

function summary(times: number[]) {
  const at = (share) => Math.round(percentile(times, share) * 100) / 100;
  return { medianMs: at(0.5), p95Ms: at(0.95) };
}

async function indexing(folders: string[]) {
  const total = { files: 0, lines: 0 };
  const started = cpuMilliseconds();
  for (const folder of folders) {
    const project = new Project(folder);
    for (const { path, text } of project.sample(/./, Math.ceil(FILES / folders.length))) {
      await project.symbols.workspace.index(path, text);
      total.files++;
      total.lines += text.split('\n').length;
    }
  }
  console.log(JSON.stringify({ ...total, cpuSeconds: Math.round((cpuMilliseconds() - started) / 100) / 10 }));
}

/** The names are those of real code, joined in pairs until there are enough. */
function suggestion(folders: string[]) {
  const random = seededRandom(1);
  const texts = folders.flatMap((folder) => new Project(folder).sample(/./, FILES)).map(({ text }) => text);
  const names = new Set<string>();
  for (const text of texts) {
    for (const name of text.match(/\b[A-Za-z_]\w{2,40}\b/g) ?? []) if (names.size < NAMES) names.add(name);
  }
  const real = [...names];
  const short = real.filter((name) => name.length < 10);
  while (names.size < NAMES) names.add(`${pick(short, random)}_${pick(short, random)}`);
  const index = new NameIndex();
  const buildMs = Math.round(
    cpuTimed(() => names.forEach((name) => index.add({ name }))) + cpuTimed(() => finish(index.compact())),
  );
  let found = 0;
  const times = Array.from({ length: TRIALS }, () => {
    const name = pick(real, random);
    const typo = new Typo(name[0] + name[2] + name[1] + name.slice(3));
    return cpuTimed(() => (found += Number(index.near(typo).some((item) => item.name === name))));
  });
  console.log(
    JSON.stringify({ names: names.size, real: real.length, buildMs, found: `${found}/${TRIALS}`, ...summary(times) }),
  );
}

/** Each edit adds a space at the end of a random line. Parsing is shared with other checks, so it is timed apart. */
async function editing(files: string[]) {
  for (const path of files.map((file) => resolve(file))) {
    const random = seededRandom(1);
    const { file, document } = await new Project(resolve(path, '..')).open(path, readFileSync(path, 'utf8'));
    const firstMs = Math.round(cpuTimed(() => finish(document.check(isWord))));
    const parse: number[] = [];
    const check: number[] = [];
    for (let trial = 0; trial < TRIALS; trial++) {
      const ends = [...file.text.matchAll(/[;{}:),]$/gm)];
      const at = pick(ends, random).index + 1;
      file.text = `${file.text.slice(0, at)} ${file.text.slice(at)}`;
      parse.push(cpuTimed(() => file.tree));
      check.push(cpuTimed(() => finish(document.check(isWord))));
    }
    console.log(
      JSON.stringify({
        path,
        lines: file.text.split('\n').length,
        firstMs,
        parse: summary(parse),
        check: summary(check),
      }),
    );
  }
}

program.command('index <folder...>').action(indexing);
program.command('suggest <folder...>').action(suggestion);
program.command('edit <file...>').action(editing);
program.parseAsync();
