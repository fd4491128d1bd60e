import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LspClient } from '../../test/support/lsp-client';
import { figure, median, percentile, timedEach } from '../figures';
import { type Inputs, countWords } from './inputs';
import { measure } from './tools';

const TYPED = ' The servers sends teh reply to each client that asks.';
const PLACES_IN_PROSE = 5;
const PLACES_IN_CODE = 60;

type Keystroke = [start: number, end: number, text: string];

export async function* keystroke(inputs: Inputs, peers: string[]) {
  for (const [words, peerRuns] of [
    [8000, 5],
    [80_000, 1],
  ]) {
    const text = inputs.document(words);
    const sentenceEnds = spread([...text.matchAll(/(?<=^[A-Z].* [a-z]+\.)$/gm)], PLACES_IN_PROSE);
    // From the last place to the first, so that the offsets hold.
    const keystrokes = sentenceEnds
      .toReversed()
      .flatMap(({ index }) => [...TYPED].map((key, at): Keystroke => [index + at, index + at, key]));
    const cells = [await latency('untitled:bench', 'markdown', text, keystrokes)];

    const { index } = sentenceEnds[0];
    const versions = Array.from(
      { length: peerRuns + 1 },
      (_, n) => text.slice(0, index) + TYPED.slice(0, n) + text.slice(index),
    );
    for (const peer of peers) {
      cells.push(`${figure(median(measure(peer, versions).milliseconds.slice(1)))} ms to check it again`);
    }
    yield [`From didChange to diagnostics, ${figure(countWords(text))} words`, ...cells];
  }
}

/** Deletes and retypes the last letter of names, which keeps the syntax valid. */
export async function* keystrokeInCode(inputs: Inputs) {
  for (const path of inputs.options.source) {
    const text = readFileSync(path, 'utf8');
    const names = spread([...text.matchAll(/\b[a-z]{2,}[A-Z_][a-z]{3,}\b/g)], PLACES_IN_CODE);
    const keystrokes = names.flatMap(({ 0: name, index }): Keystroke[] => {
      const last = index + name.length - 1;
      return [
        [last, last + 1, ''],
        [last, last, text[last]],
      ];
    });
    const title = `From didChange to diagnostics, ${basename(path)}, ${figure(text.split('\n').length)} lines`;
    yield [title, await latency(pathToFileURL(resolve(path)).href, '', text, keystrokes)];
  }
}

/** The server publishes a partial result only after 100 ms, so any shorter time is that of a whole check. */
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
