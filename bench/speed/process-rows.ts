import assert from 'node:assert';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { emend } from '../../test/support/cli';
import { LspClient } from '../../test/support/lsp-client';
import { figure, median, percentile, timed, timedEach } from '../figures';
import { type Inputs, countWords } from './inputs';
import { measure } from './tools';

const STARTS = Array.from({ length: 5 });
const MISTAKE = 'We recieve the mail.';
const SENTENCES = 300;

export async function* cold(inputs: Inputs, peers: string[]) {
  const texts = inputs.texts(inputs.options.words);
  const words = countWords(texts.join(' '));
  const speeds = ['emend', ...peers].map((tool) => {
    const milliseconds = measure(tool, texts).milliseconds.reduce((sum, each) => sum + each);
    return (1000 * words) / milliseconds;
  });
  const cells = speeds.map((speed) => `${figure(speed)} words/s`);
  if (peers.length > 0) cells[0] += `, ${figure(speeds[0] / speeds[1])} times harper.js`;
  yield [`Cold check of ${figure(words)} words of Markdown, one thread`, ...cells];
}

export async function* start(inputs: Inputs, peers: string[]) {
  const folder = inputs.write([MISTAKE]);
  const command = await timedEach(STARTS, () => assert.equal(emend(folder, ['check']).status, 1));
  const cells = [`${figure(median(command))} ms`];
  for (const peer of peers) cells.push(`${figure(median(await timedEach(STARTS, () => measure(peer, []))))} ms`);
  yield ['Start to first finding and exit, median', ...cells];

  const server = [];
  while (server.length < STARTS.length) {
    const started = performance.now();
    const client = await LspClient.start();
    await client.open('untitled:a', 'markdown', MISTAKE).diagnostics((found) => found.length > 0);
    server.push(performance.now() - started);
    await client.stop();
  }
  yield ["Start to the language server's first diagnostic, median", `${figure(median(server))} ms`];
}

export async function* memory(inputs: Inputs, peers: string[]) {
  const texts = inputs.texts(inputs.options.words);
  const peaks = ['emend', ...peers].map((tool) => `${figure(measure(tool, texts).peakMegabytes)} MB`);
  yield ['Peak memory in the cold check', ...peaks];
}

export async function* readings(inputs: Inputs) {
  const sentences = inputs.sentences(10, 10, 2 * SENTENCES);
  const withTypos = sentences.map((sentence) => sentence.replace(/( \w\w)(\w)(\w)(?=\w)/, '$1$3$2'));
  const checker = await createRequire(__filename)(resolve('dist/index.js')).createChecker();
  const times = await timedEach(withTypos, (sentence) => checker.correct(sentence, { k: 10 }));
  // The first half warms the process up.
  const warm = times.slice(times.length >> 1);
  yield [
    `Ten best readings of a ten-word sentence with a typo (${warm.length} sentences)`,
    `median ${figure(median(warm))} ms, p95 ${figure(percentile(warm, 0.95))} ms`,
  ];
}

export async function* threads(inputs: Inputs) {
  const texts = inputs.texts(inputs.options.treeWords);
  const folder = inputs.write(texts);
  const reports = [];
  const run = (jobs: string) =>
    timed(() => reports.push(emend(folder, ['check', '--format', 'json', '--jobs', jobs]).stdout));
  const [one, two] = [await run('1'), await run('2')];
  assert.equal(JSON.parse(reports[0]).files.length, texts.length);
  assert(reports[0] === reports[1], 'two threads gave another report than one');
  yield [
    `\`emend check\` on ${texts.length} files of ${figure(countWords(texts.join(' ')))} words, two threads against one`,
    `${figure(one / two)} times (${figure(two / 1000)} s against ${figure(one / 1000)} s)`,
  ];
}
