/**
 * Syntax repair in the languages that tree-sitter judges, on folders of valid code.
 *
 *   tsx bench/code-syntax.ts quiet LANGUAGE FOLDER...    prints each finding, and their number
 *   tsx bench/code-syntax.ts gaps LANGUAGE FOLDER...     prints where the proposing grammar refuses a file
 *   tsx bench/code-syntax.ts faults LANGUAGE FOLDER...   seeds faults, and counts the first fixes that undo them
 *
 * --every N takes every Nth file, --cases N seeds so many of each size, --misses prints the misses,
 * and --extensions .h,.c takes other files than the language's own.
 */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { filesUnder } from '../language-models/build/files';
import { seedFaults, tokenKey } from '../language-models/build/repair/seeded-faults';
import { CodeLanguages } from '../server/src/code/languages';
import { SourceFile } from '../server/src/code/source-file';
import { tokenize } from '../server/src/code/syntax/language';
import { TokenParse } from '../server/src/code/syntax/parse/parse';
import { withoutDirectives } from '../server/src/code/syntax/languages/tree/directives';
import { TreeDocument } from '../server/src/code/syntax/languages/tree/tree-document';
import { TreeLanguages } from '../server/src/code/syntax/languages/tree/tree-languages';
import { TreeParsers } from '../server/src/code/tree-sitter';
import { applyEdits } from '../server/src/core/edits';
import { LineTable } from '../server/src/core/line-table';
import { pick, seededRandom } from '../server/src/core/random';
import { stopwatch } from '../server/src/core/time-limit';
import { finish } from '../server/src/core/work';
import { packageAssets } from '../server/src/host/assets';
import { percentile } from './figures';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    every: { type: 'string', default: '1' },
    cases: { type: 'string', default: '300' },
    misses: { type: 'boolean' },
    extensions: { type: 'string' },
  },
});
const [mode, id, ...folders] = positionals;
const assets = packageAssets();
const languages = new CodeLanguages(assets);
const language = languages.named(id);
const treeLanguage = new TreeLanguages(assets, languages).get(language);
const extensions = options.extensions?.split(',') ?? language.extensions;
const paths = folders
  .flatMap((folder) => filesUnder(folder, /./))
  .filter((path) => extensions.some((extension) => path.endsWith(extension)) && !/\.min\.js$|\/testdata\//.test(path))
  .filter((_, index) => index % Number(options.every) === 0);

/** Gives the findings, and the whole milliseconds that they took. */
function timedCheck(file) {
  const worked = stopwatch();
  const problems = finish(new TreeDocument(treeLanguage, file).check());
  return [problems, Math.round(worked())];
}

function quiet(parser) {
  const total = { files: 0, lines: 0, rejectedByTreeSitter: 0, findings: 0 };
  const times = [];
  for (const path of paths) {
    const file = new SourceFile(language, parser, readFileSync(path, 'utf8'));
    total.rejectedByTreeSitter += Number(file.tree.rootNode.hasError);
    const [problems, time] = timedCheck(file);
    const lines = new LineTable(file.text);
    for (const { start, fixes } of problems) {
      const { line, column } = lines.positionAt(start);
      console.log(
        `${path}:${line}: ${fixes[0].title}: ${lines
          .get(line)
          .text.slice(Math.max(0, column - 60), column + 60)
          .trim()}`,
      );
    }
    if (options.misses && time > 1000) console.log(`${path}: ${Math.round(time)} ms`);
    times.push(time);
    total.files++;
    total.lines += lines.count - 1;
    total.findings += problems.length;
    file.dispose();
  }
  console.log(JSON.stringify({ language: id, ...total, p95Ms: percentile(times, 0.95), maxMs: percentile(times, 1) }));
}

function gaps() {
  const { repairer, profile } = treeLanguage;
  for (const path of paths) {
    const text = readFileSync(path, 'utf8');
    const code = profile.hasPreprocessor ? withoutDirectives(text) : text;
    const parse = new TokenParse(repairer.recognizer, tokenize(repairer.language, code));
    finish(parse.advance());
    if (parse.isComplete) continue;
    const at = parse.tokens.starts[parse.reached];
    const place = `${code.slice(0, at).replace(/\s+/g, ' ').slice(-70)}⟦${code.slice(at, at + 30).replace(/\s+/g, ' ')}`;
    console.log(`${path}: ${parse.isTooAmbiguous ? 'too ambiguous: ' : ''}${place}`);
  }
}

/** A fault counts if tree-sitter rejects the text, or if it is a misspelt keyword. The time includes the new parse. */
function faults(parser, size) {
  const syntax = treeLanguage.repairer.language;
  const random = seededRandom(size);
  const hits = { flagged: 0, top1: 0, top5: 0 };
  const times = [];
  while (times.length < Number(options.cases)) {
    const text = readFileSync(pick(paths, random), 'utf8');
    if (text.length < 500 || text.length > 150_000) continue;
    const file = new SourceFile(language, parser, text);
    const tokens = file.tree.rootNode.hasError ? undefined : tokenize(syntax, text);
    for (let tries = 0; tokens && tries < 4 && times.length < Number(options.cases); tries++) {
      const seeded = seedFaults(syntax, tokens, size, random);
      const counts = (fault) => {
        file.text = applyEdits(text, [fault]);
        return file.tree.rootNode.hasError || (fault.name === 'misspelt keyword' && file.text !== text);
      };
      if (seeded.length < size || !seeded.every(counts)) continue;
      // The timed parse starts from the tree of the valid text, as after an edit.
      file.text = text;
      void file.tree;
      file.text = applyEdits(text, seeded);
      const [problems, time] = timedCheck(file);
      const fixed = (rank) =>
        applyEdits(
          file.text,
          problems.flatMap(({ fixes }) => (fixes[rank] ?? fixes[0]).edits),
        );
      const wanted = tokenKey(syntax, text);
      const rank = [0, 1, 2, 3, 4].findIndex((each) => tokenKey(syntax, fixed(each)) === wanted);
      hits.flagged += Number(problems.length > 0);
      hits.top1 += Number(rank === 0);
      hits.top5 += Number(rank >= 0);
      times.push(time);
      if (options.misses && rank !== 0) console.log(describeMiss(text, seeded, file.text, problems, rank));
    }
    file.dispose();
  }
  const shares = Object.entries(hits).map(([name, count]) => [name, Math.round((1000 * count) / times.length) / 10]);
  const speed = { medianMs: percentile(times, 0.5), p95Ms: percentile(times, 0.95), maxMs: percentile(times, 1) };
  console.log(
    JSON.stringify({ language: id, faults: size, cases: times.length, ...Object.fromEntries(shares), ...speed }),
  );
}

function describeMiss(text, seeded, broken, problems, rank) {
  const show = (source, { start, end, text: written }) =>
    `${source.slice(Math.max(0, start - 35), start)}⟦${source.slice(start, end)}→${written}⟧${source.slice(end, end + 25)}`.replace(
      /\s*\n\s*/g,
      '⏎',
    );
  const got = problems.flatMap(({ fixes }) => fixes[0].edits).map((edit) => `\n    ${rank} ${show(broken, edit)}`);
  return seeded.map((fault) => show(text, fault)).join(' & ') + got.join('');
}

new TreeParsers(assets).load(language.treeSitter).then((parser) => {
  if (mode === 'quiet') quiet(parser);
  else if (mode === 'gaps') gaps();
  else for (const size of [1, 2]) faults(parser, size);
});
