/**
 * Prints the findings in real text of another language, to be read, and then the share of planted typos that the first
 * fix puts right. DICTIONARY is as in emend.json.
 *
 *   npx tsx bench/dictionaries.mts [--model FILE] CODE DICTIONARY FILE...
 */
import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { loadDictionary } from '../server/src/checker/settings/dictionaries';
import { seededRandom } from '../server/src/core/random';
import { nodeFileSystem } from '../server/src/host/file-system';
import { checker, settingsWith } from '../test/support/checking';
import { cpuMilliseconds, figure } from './figures';
import { inContext, planted } from './typos';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { model: { type: 'string' } } });
const [code, dictionary, ...paths] = positionals;
const files = { exists: existsSync, bytes: nodeFileSystem.bytes };
const addDictionary = loadDictionary(code, { path: dictionary, model: values.model }, '.', files);
const settings = addDictionary(settingsWith({ rules: { syntax: 'off', symbol: 'off' } }));
const random = seededRandom(1);
const totals = { words: 0, findings: 0, planted: 0, found: 0, putRight: 0, milliseconds: 0 };

for (const path of paths) {
  const original = readFileSync(path, 'utf8');
  const document = checker.open({ text: original, language: checker.languageOf(path), settings });
  const started = cpuMilliseconds();
  const before = (await document.finish()).findings;
  totals.milliseconds += Math.round(cpuMilliseconds() - started);
  before.forEach((finding) => console.log(inContext(original, finding)));
  totals.findings += before.length;
  totals.words += original.replace(/<pre[^]*?<\/pre>|<code[^]*?<\/code>|<[^>]*>/g, ' ').match(/\p{L}{2,}/gu).length;

  const { text, typos } = planted(original, random, /(?<=\p{L} )\p{L}\p{Ll}{4,}(?= \p{L})/gu);
  document.setText(text);
  const { findings } = await document.finish();
  for (const { typo, meant } of typos.filter(({ typo }) => document.sentenceAt(text.indexOf(typo)))) {
    const finding = findings.find(({ start, end }) => text.slice(start, end) === typo);
    totals.planted++;
    if (finding) totals.found++;
    if (finding?.fixes[0]?.edits[0].text === meant) totals.putRight++;
  }
  document.close();
}
const rate = figure((1000 * totals.findings) / totals.words);
console.log(
  JSON.stringify(totals),
  `${rate} per 1,000 words; ${figure((100 * totals.putRight) / totals.planted)}% put right`,
);
