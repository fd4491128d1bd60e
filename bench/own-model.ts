/**
 * What a model of one project's docs does to the rest of them. Build first.
 *
 *   npx tsx bench/own-model.ts SENTENCES.txt [flags for emend train]
 *
 * The file holds a sentence a line. Alternate blocks of it are trained on, and a sample of the others is checked: as it
 * is, and with one typo seeded in each sentence.
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { applyEdits } from '../server/src/core/edits';
import { pick, seededRandom } from '../server/src/core/random';
import { createChecker } from '../server/src/index';

const BLOCK = 500;
const SAMPLE_EVERY = 8;

const [path, ...flags] = process.argv.slice(2);
const lines = readFileSync(path, 'utf8').trimEnd().split('\n');
const half = (parity: number) => lines.filter((_, at) => Math.floor(at / BLOCK) % 2 === parity);
const sample = half(1)
  .filter((_, at) => at % SAMPLE_EVERY === 0)
  .map((line) => line.replaceAll('\uFFFC', '`code`'));
const random = seededRandom(1);

/** Drops a letter, or swaps two, in one word. */
function withTypo(sentence: string) {
  const words = [...sentence.matchAll(/(?<= )[a-z]{4,}\b/g)];
  const word = pick(words, random);
  if (!word) return sentence;
  const start = word.index + Math.floor(random() * (word[0].length - 1));
  return applyEdits(sentence, [
    { start, end: start + 2, text: sentence[start + 1] + (random() < 0.5 ? sentence[start] : '') },
  ]);
}

async function main(folder: string) {
  const [seen, unseen, model] = ['seen.txt', 'unseen.txt', 'model.bin'].map((name) => join(folder, name));
  writeFileSync(seen, half(0).join('\n'));
  writeFileSync(unseen, half(1).join('\n'));
  execFileSync(process.execPath, ['dist/cli.js', 'train', seen, '--lines', '--test', unseen, '-o', model, ...flags], {
    stdio: 'inherit',
  });
  const seeded = sample
    .map((right) => ({ right, wrong: withTypo(right) }))
    .filter(({ right, wrong }) => right !== wrong);
  for (const models of [[], [{ path: model }]]) {
    const checker = await createChecker({ models });
    const check = (text: string) => checker.check(text, { language: 'markdown' });
    let [alarms, mended] = [0, 0];
    for (const sentence of sample) alarms += (await check(sentence)).length;
    for (const { right, wrong } of seeded) {
      if (
        applyEdits(
          wrong,
          (await check(wrong)).flatMap(({ fixes }) => fixes[0]?.edits ?? []),
        ) === right
      ) {
        mended++;
      }
    }
    const words = sample.join(' ').split(' ').length;
    console.log(
      `${models.length > 0 ? 'Mixed' : 'Built-in'}: ${alarms} findings in ${words} words; ${mended} of ${seeded.length} typos mended`,
    );
  }
}

const folder = mkdtempSync(join(tmpdir(), 'emend-own-model-'));
main(folder).finally(() => rmSync(folder, { recursive: true }));
