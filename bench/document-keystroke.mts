/**
 * Types a sentence into five places of a long document, and times each key from the edit to the whole report, without
 * the reader. The files are joined, and cut at 5,000 lines.
 *
 *   npx tsx bench/document-keystroke.mts FILE...
 */
import { readFileSync } from 'node:fs';
import { checker } from '../test/support/checking';
import { cpuMilliseconds, figure, median, percentile } from './figures';

const LINES = 5000;
const PLACES = 5;
const TYPED = ' The servers sends teh reply to each client that asks.';

const paths = process.argv.slice(2);
const lines = paths.flatMap((path) => readFileSync(path, 'utf8').split('\n')).slice(0, LINES);
const document = checker.open({ text: lines.join('\n'), language: checker.languageOf(paths[0]) });
await document.finish();
const ends = [...document.text.matchAll(/(?<= [a-z]+\.)$/gm)].filter(({ index }) => document.sentenceAt(index));
const [wall, processor] = [[], []];
for (let place = PLACES - 0.5; place > 0; place--) {
  const { index } = ends[Math.floor((place * ends.length) / PLACES)];
  for (const [at, text] of [...TYPED].entries()) {
    const started = [performance.now(), cpuMilliseconds()];
    document.edit({ start: index + at, end: index + at, text });
    await document.finish();
    wall.push(performance.now() - started[0]);
    processor.push(cpuMilliseconds() - started[1]);
  }
}
const summary = (times: number[]) => `median ${figure(median(times))} ms, p95 ${figure(percentile(times, 0.95))} ms`;
console.log(`${lines.length} lines, ${wall.length} keys: ${summary(wall)}; processor time ${summary(processor)}`);
