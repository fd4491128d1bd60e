/**
 * The speech profile on seeded homophone swaps.
 *
 *   tsx bench/speech.ts SENTENCES CMUDICT [--every N] [--misses]
 *
 * SENTENCES has a sentence a line; CMUDICT is the folder of the package cmu-pronouncing-dictionary. Each sentence loses
 * its capitals and punctuation. In every other one, a word is swapped for one that the dictionary pronounces alike and
 * that the file uses too. Precision and recall are those of the spelling findings' first fixes.
 */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { readPronunciations } from '../language-models/build/spelling/pronunciations';
import { applyEdits } from '../server/src/core/edits';
import { append } from '../server/src/core/list-map';
import { pick, seededRandom } from '../server/src/core/random';
import { check } from '../test/support/checking';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { every: { type: 'string', default: '1' }, misses: { type: 'boolean' } },
});
const lines = readFileSync(positionals[0], 'utf8').split('\n');

function homophonesIn(text: string): Map<string, string[]> {
  const pronunciations = readPronunciations(positionals[1]);
  const bySound = new Map<string, string[]>();
  for (const word of new Set(text.match(/(?<= )[a-z][a-z']*[a-z](?= )/g))) {
    const sound = pronunciations.get(word)?.[0].join(' ');
    if (sound && !/(?<!it|who|there|let)'s$/.test(word)) append(bySound, sound, word);
  }
  const groups = [...bySound.values()].filter((group) => group.length > 1);
  return new Map(groups.flatMap((group) => group.map((word) => [word, group.filter((other) => other !== word)])));
}

async function main() {
  const homophones = homophonesIn(lines.join(' '));
  const random = seededRandom(5);
  const total = { words: 0, swaps: 0, findings: 0, right: 0 };
  const sentences = lines.filter((line, at) => at % Number(values.every) === 0 && /^[A-Za-z ,;:'"()?!.-]+$/.test(line));
  for (const [number, sentence] of sentences.entries()) {
    const said = sentence.toLowerCase().match(/[a-z]+(?:'[a-z]+)?/g) ?? [];
    const places = said.flatMap((word, at) => (homophones.has(word) ? at : []));
    const at = number % 2 === 0 && places.length > 0 ? pick(places, random) : -1;
    const heard = (at < 0 ? said : said.with(at, pick(homophones.get(said[at])!, random))).join(' ');
    const { findings } = await check(heard, 'plaintext', { profile: 'speech' });
    const results = findings
      .filter(({ category }) => category === 'spelling')
      .map(({ fixes }) => applyEdits(heard, fixes[0].edits));
    const right = results.filter((text) => at >= 0 && text.toLowerCase() === said.join(' ')).length;
    if (values.misses && (right < results.length || (at >= 0 && right === 0))) console.error({ heard, results });
    total.words += said.length;
    total.swaps += Number(at >= 0);
    total.findings += results.length;
    total.right += right;
  }
  const percent = (whole: number) => ((100 * total.right) / whole).toFixed(1);
  console.log(
    `${total.swaps} swaps in ${total.words} words: precision ${percent(total.findings)}, recall ${percent(total.swaps)}`,
  );
}

void main();
