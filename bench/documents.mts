/**
 * Plants typos in real documents of one format, and compares how many are found there and in the same documents as
 * Markdown. CONVERT is a shell command from the format on standard input to Markdown, such as `pandoc -f org -t gfm`,
 * so that Emend has no say in what counts as prose. With `--findings`, it first prints those of the documents as they
 * are, to be read.
 *
 *   npx tsx bench/documents.mts [--findings] LANGUAGE CONVERT FILE...
 */
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { seededRandom } from '../server/src/core/random';
import { finish } from '../server/src/core/work';
import { MarkdownExtractor } from '../server/src/prose/markup/markdown';
import { check } from '../test/support/checking';
import { figure } from './figures';
import { inContext, planted } from './typos';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { findings: { type: 'boolean' } } });
const [language, convert, ...paths] = positionals;
const random = seededRandom(1);
const totals = { words: 0, findings: 0, planted: 0, found: 0, foundInMarkdown: 0 };

async function flagged(text: string, language: string): Promise<Set<string>> {
  const { findings } = await check(text, language, { rules: { grammar: 'off', syntax: 'off', symbol: 'off' } });
  return new Set(findings.map(({ start, end }) => text.slice(start, end)));
}

for (const path of paths) {
  const original = readFileSync(path, 'utf8');
  for (const finding of values.findings ? (await check(original, language)).findings : []) {
    totals.findings++;
    console.log(inContext(original, finding));
  }
  const { text, typos } = planted(original, random);
  const markdown = execSync(convert, { input: text, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity });
  const { passages } = finish(new MarkdownExtractor('markdown').extract(markdown));
  const words = passages.flatMap((passage) => passage.text.match(/\p{L}+/gu) ?? []);
  const [found, foundInMarkdown] = [await flagged(text, language), await flagged(markdown, 'markdown')];
  const inProse = typos.filter(({ typo }) => words.includes(typo));
  totals.words += words.length;
  totals.planted += inProse.length;
  totals.found += inProse.filter(({ typo }) => found.has(typo)).length;
  totals.foundInMarkdown += inProse.filter(({ typo }) => foundInMarkdown.has(typo)).length;
}
const percent = (count: number) => `${figure((100 * count) / totals.planted)}%`;
console.log(
  language,
  JSON.stringify(totals),
  `${percent(totals.found)}; as Markdown ${percent(totals.foundInMarkdown)}`,
);
