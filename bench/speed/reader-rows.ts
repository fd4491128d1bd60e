import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { CLI, LspClient } from '../../test/support/lsp-client';
import { figure, median, percentile, timed } from '../figures';
import { type Inputs, countWords } from './inputs';

/** Makes the process say its peak memory in kilobytes, threads included. */
const TELL_PEAK = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

/** `EMEND_BASELINE` may name the `cli.js` of another build to compare with. */
export async function* withReader(inputs: Inputs) {
  const texts = inputs.texts(inputs.options.words);
  const folder = inputs.write(texts);
  const { EMEND_BASELINE: baseline } = process.env;
  const runs = {
    '`emend check`': [CLI, 'check'],
    '`emend check --quick`': [CLI, 'check', '--quick'],
    ...(baseline && { 'The baseline': [baseline, 'check'] }),
  };
  for (const [name, args] of Object.entries(runs)) {
    let peak = 0;
    const times = [];
    while (times.length < 3) {
      times.push(
        await timed(() => {
          const { stderr } = spawnSync(process.execPath, ['--import', TELL_PEAK, ...args, '.'], {
            cwd: folder,
            encoding: 'utf8',
            stdio: ['ignore', 'ignore', 'pipe'],
          });
          peak = Math.max(peak, ...stderr.match(/^\d+$/gm).map(Number));
        }),
      );
    }
    yield [
      `${name} on ${figure(countWords(texts.join(' ')))} words`,
      `${figure(median(times) / 1000)} s, peak ${figure((peak * 1024) / 1e6)} MB`,
    ];
  }
}

/** Ends sentences whose mistake only the reader finds, at the end of a document that has been read. */
export async function* readerLatency(inputs: Inputs) {
  const client = await LspClient.start();
  const document = client.open('untitled:bench', 'markdown', `${inputs.document(8000)}\n\n`);
  await document.settled();
  const sentences = readFileSync('test/prose/corpus/mistakes.txt', 'utf8')
    .match(/^.*\{>.*$/gm)
    .map((line) => line.replace(/\{.*\}/, ''));
  const endings = [
    '',
    ' in the next release',
    ' when the server starts',
    ', as the manual explains in its second chapter',
  ];
  const times = [];
  for (const sentence of endings.flatMap((ending) => sentences.map((text) => text.slice(0, -1) + ending))) {
    document.type(sentence);
    await new Promise((resolve) => setTimeout(resolve, 200));
    const line = document.range(document.text.length).start.line;
    const started = performance.now();
    document.type('.');
    const shown = document.diagnostics((found) => found.some(({ range }) => range.start.line === line));
    shown.catch(() => {});
    if (await Promise.race([shown, new Promise((resolve) => setTimeout(resolve, 3000))])) {
      times.push(performance.now() - started);
    }
    document.type('\n\n');
  }
  await client.stop();
  yield [
    `From a sentence's end to the reader's finding (${times.length} sentences)`,
    `p95 ${figure(percentile(times, 0.95))} ms, median ${figure(median(times))} ms`,
  ];
}
