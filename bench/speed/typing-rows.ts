import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LspClient } from '../../test/support/lsp-client';
import { figure, median, percentile, timedEach } from '../figures';
import type { Inputs } from './inputs';
import { measure } from './tools';

/** One for each place, since a sentence that was seen before costs nothing. */
const TYPED = [
  ' The servers sends teh reply to each client that asks.',
  ' You can pass a list of patterns instead of a single path.',
  ' If the option is not set, we fall back to the defualt value.',
  ' This makes it easier to find out which plugin has failed.',
  ' Each of these methods return a promise, so remember to wait for it.',
];
const PLACES_IN_CODE = 60;

type Keystroke = [start: number, end: number, text: string];

export async function* keystroke(inputs: Inputs, peers: string[]) {
  for (const [words, peerRuns] of [
    [8000, 5],
    [80_000, 1],
  ]) {
    const text = inputs.document(words);
    const keystrokes = typingInProse(text);
    const [index] = keystrokes[0];
    const versions = Array.from(
      { length: peerRuns + 1 },
      (_, n) => text.slice(0, index) + TYPED[0].slice(0, n) + text.slice(index),
    );
    yield [
      `A keystroke in ${figure(Buffer.byteLength(text) / 1000)} kB of Markdown`,
      await latency('untitled:bench', 'markdown', text, keystrokes),
      ...peers.map((peer) => `${peer} ${figure(median(measure(peer, versions).slice(1)))} ms to check it again`),
    ];
  }
}

export async function* keystrokeInFiles({ options }: Inputs) {
  for (const path of [...options.source, ...options.documents]) {
    const text = readFileSync(path, 'utf8');
    const keystrokes = options.source.includes(path) ? typingInCode(text) : typingInProse(text);
    const title = `A keystroke in ${basename(path)}, ${figure(text.split('\n').length)} lines`;
    yield [title, await latency(pathToFileURL(resolve(path)).href, '', text, keystrokes)];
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

/** From the last place to the first, so that the offsets hold. */
function typingInProse(text: string): Keystroke[] {
  return spread([...text.matchAll(/(?<=^[A-Z].* [a-z]+\.)$/gm)], TYPED.length)
    .toReversed()
    .flatMap(({ index }, place) => [...TYPED[place]].map((key, at): Keystroke => [index + at, index + at, key]));
}

/** Deletes and retypes the last letter of names, which keeps the syntax valid. */
function typingInCode(text: string): Keystroke[] {
  const names = spread([...text.matchAll(/\b[a-z]{2,}[A-Z_][a-z]{3,}\b/g)], PLACES_IN_CODE);
  return names.flatMap(({ 0: name, index }): Keystroke[] => {
    const last = index + name.length - 1;
    return [
      [last, last + 1, ''],
      [last, last, text[last]],
    ];
  });
}

/** From `didChange` to the first diagnostics for that version, with the reader on. Each key follows at once. */
async function latency(uri: string, language: string, text: string, keystrokes: Keystroke[]): Promise<string> {
  const client = await LspClient.start();
  const document = client.open(uri, language, text);
  await document.settled();
  const times = await timedEach(keystrokes, (keystroke) => {
    document.edit(...keystroke);
    return document.diagnostics();
  });
  await client.stop();
  return `p95 ${figure(percentile(times, 0.95))} ms, median ${figure(median(times))} ms`;
}

function spread<Item>(items: Item[], count: number): Item[] {
  return Array.from({ length: count }, (_, at) => items[Math.floor(((at + 0.5) * items.length) / count)]);
}
