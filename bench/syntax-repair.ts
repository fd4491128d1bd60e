/**
 * The speed of syntax repair in JSON and Python, in an open document.
 *
 *   tsx bench/syntax-repair.ts LANGUAGE FILE [CASES]
 *
 * FILE is valid. Times are of the whole check that follows an edit, from the text to its findings.
 */
import { readFileSync } from 'node:fs';
import { seedFaults, tokenKey } from '../language-models/build/repair/seeded-faults';
import { tokenize } from '../server/src/code/syntax/language';
import { applyEdits } from '../server/src/core/edits';
import { seededRandom } from '../server/src/core/random';
import { exactLanguages, openSyntax, withFirstFixes } from '../test/support/syntax';
import { cpuMilliseconds, median } from './figures';

const [id, path, cases = '100'] = process.argv.slice(2);
const valid = readFileSync(path, 'utf8');
const { language } = exactLanguages.repairer(id)!;
const document = openSyntax(id);
const random = seededRandom(1);
let longestSlice = 0;

/** Both clocks, since other processes inflate the one and the collector's threads the other. */
function check(text) {
  const work = document.check(text);
  const cpu = cpuMilliseconds();
  const started = performance.now();
  for (let last = started; ; last = performance.now()) {
    const step = work.next();
    longestSlice = Math.max(longestSlice, performance.now() - last);
    if (step.done) return { problems: step.value, wall: performance.now() - started, cpu: cpuMilliseconds() - cpu };
  }
}

function summary(runs) {
  const figures = (clock) => {
    const times = runs.map((run) => run[clock]);
    return `${clock} median ${median(times).toFixed(1)} ms, most ${Math.max(...times).toFixed(1)} ms`;
  };
  return `${figures('wall')}; ${figures('cpu')}`;
}

const first = check(valid);
if (first.problems.length > 0) throw new Error(`${path} is not valid: ${first.problems[0].message}`);
console.log(`${valid.split('\n').length} lines, first check: ${summary([first])}`);

const tokens = tokenize(language, valid);
const harmless = Array.from({ length: Number(cases) }, () => {
  const end = tokens.ends[Math.floor(random() * tokens.length)];
  check(valid);
  return check(applyEdits(valid, [{ start: end, end, text: valid[end] === '\n' ? '\n' : ' ' }]));
});
console.log(`an edit that keeps it valid: ${summary(harmless.filter(({ problems }) => problems.length === 0))}`);

const wanted = tokenKey(language, valid);
for (const faults of [1, 2]) {
  const runs = [];
  let undone = 0;
  while (runs.length < Number(cases)) {
    const broken = applyEdits(valid, seedFaults(language, tokens, faults, random));
    check(valid);
    const run = check(broken);
    if (run.problems.length === 0) continue;
    runs.push(run);
    if (tokenKey(language, withFirstFixes(broken, run.problems)) === wanted) undone++;
  }
  console.log(
    `${faults} faulty token(s): ${summary(runs)}; first fixes restore the tokens in ${undone} of ${runs.length}`,
  );
}
console.log(`longest time between two yields: ${longestSlice.toFixed(1)} ms`);
