/**
 * Time and peak memory of `emend train` on 50 million words. Build first.
 *
 *   npx tsx bench/training.ts SENTENCES.txt...
 *
 * The files hold a sentence a line. They are repeated up to that size, with one word in five of each repeat drawn at
 * random, so that distinct n-grams keep growing as they do in real text.
 */
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pick, seededRandom } from '../server/src/core/random';

const WORDS = 50_000_000;
const REPORT =
  'process.on("exit",()=>{const u=process.resourceUsage();console.log(u.maxRSS>>10,"MB at most,",(u.userCPUTime+u.systemCPUTime)/1e6,"s of CPU")})';

const lines = process.argv.slice(2).flatMap((path) => readFileSync(path, 'utf8').trimEnd().split('\n'));
const random = seededRandom(1);
const folder = mkdtempSync(join(tmpdir(), 'emend-training-'));
const corpus = join(folder, 'corpus.txt');
const drawn = Array.from({ length: 1_000_000 }, () => pick(pick(lines, random).split(' '), random));

for (let written = 0, at = 0; written < WORDS;) {
  const batch = Array.from({ length: 10_000 }, () => {
    const words = lines[at % lines.length].split(' ');
    written += words.length;
    return (at++ < lines.length ? words : words.map((word) => (random() < 0.2 ? pick(drawn, random) : word))).join(' ');
  });
  appendFileSync(corpus, `${batch.join('\n')}\n`);
}
try {
  const train = ['dist/cli.js', 'train', corpus, '--lines', '-o', join(folder, 'model.bin')];
  execFileSync(process.execPath, ['--import', `data:text/javascript,${REPORT}`, ...train], { stdio: 'inherit' });
} finally {
  rmSync(folder, { recursive: true });
}
