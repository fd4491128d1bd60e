/**
 * Prints the spelling and grammar findings in real source files, to be read, and then the share of typos planted in
 * their comments that the first fix puts right.
 *
 *   npx tsx bench/prose-in-code.mts FILE...
 */
import { readFileSync } from 'node:fs';
import { seededRandom } from '../server/src/core/random';
import { applyEdits } from '../server/src/core/edits';
import { checker, settingsWith } from '../test/support/checking';
import { inContext, mistyped } from './typos';

const PLANTED_PER_FILE = 3;
const settings = settingsWith({ rules: { syntax: 'off', symbol: 'off' } });
const random = seededRandom(1);
const below = (limit: number) => Math.floor(random() * limit);

const totals = { files: 0, lines: 0, spelling: 0, grammar: 0, planted: 0, putRight: 0 };
for (const path of process.argv.slice(2)) {
  const text = readFileSync(path, 'utf8');
  const document = checker.open({ text, language: checker.languageOf(path), settings });
  totals.files++;
  totals.lines += text.split('\n').length;
  for (const finding of (await document.finish()).findings) {
    totals[finding.category]++;
    console.log(inContext(text, finding));
  }

  const words = [...text.matchAll(/(?<= )[a-z]{4,}(?= )/g)];
  for (let tries = 0, planted = 0; tries < 30 && planted < PLANTED_PER_FILE && words.length > 0; tries++) {
    const { index: start, 0: word } = words[below(words.length)];
    const typo = mistyped(word, random);
    document.setText(text);
    if (typo === word || document.sentenceAt(start)?.sentence.kind !== 'comment') continue;
    document.edit({ start, end: start + word.length, text: typo });
    const found = (await document.finish()).findings.find((finding) => finding.start === start);
    planted++;
    totals.planted++;
    if (found?.fixes[0] && applyEdits(document.text, found.fixes[0].edits) === text) totals.putRight++;
  }
  document.close();
}
console.log(totals);
