/**
 * How soon the server answers while it is busy: with a long document's first check, and with indexing a folder.
 *
 *   npx tsx bench/responsiveness.ts MARKDOWN_FOLDER SOURCE_FOLDER SOURCE_FILE
 */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { LspClient } from '../test/support/lsp-client';
import { figure, median, percentile, timed } from './figures';
import { Inputs } from './speed/inputs';

const WORDS = 80_000;
const PAUSE_MILLISECONDS = 50;

/** Repeats `ask` until `work` ends. */
async function meanwhile(title: string, work: Promise<unknown>, ask: () => Promise<unknown>) {
  let busy = true;
  const total = timed(() => work).finally(() => (busy = false));
  const times: number[] = [];
  for (; busy; await sleep(PAUSE_MILLISECONDS)) times.push(await timed(ask));
  const spread = `median ${figure(median(times))}, p95 ${figure(percentile(times, 0.95))}, most ${figure(Math.max(...times))}`;
  console.log(`${title} (${figure((await total) / 1000)} s, ${times.length} asked): ${spread} ms`);
}

async function duringLongCheck(folder: string) {
  const inputs = new Inputs({ text: folder, words: WORDS, treeWords: 0, source: [] });
  const text = inputs.document(WORDS);
  inputs.remove();
  const client = await LspClient.start();
  const short = client.open('untitled:short', 'markdown', 'We recieve a apple.');
  await short.settled();
  const long = client.open('untitled:long', 'markdown', text);
  await meanwhile(`Quick fixes while ${figure(WORDS)} words are checked`, long.settled(), () => long.actionsAt(1000));
  await client.stop();
}

async function duringIndexing(root: string, path: string) {
  const client = await LspClient.start({ root, capabilities: { window: { workDoneProgress: true } } });
  const document = client.open(pathToFileURL(path).href, '', readFileSync(path, 'utf8'));
  await document.settled();
  const reports = () => client.all('$/progress').map(({ value }) => value);
  const indexed = client.until(() => reports().some(({ kind }) => kind === 'end'));
  await meanwhile('From didChange to diagnostics while the folder is indexed', indexed, () => {
    document.edit(document.text.length, document.text.length, '\n');
    return document.diagnostics();
  });
  console.log(`Last progress report: ${reports().at(-2).message}`);
  await client.stop();
}

async function main([markdown, root, path]: string[]) {
  if (path === undefined) throw new Error('Name a folder of Markdown, a folder of source files, and one file in it.');
  await duringLongCheck(markdown);
  await duringIndexing(resolve(root), resolve(path));
}

void main(process.argv.slice(2));
