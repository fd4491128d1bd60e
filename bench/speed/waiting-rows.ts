/** How soon the server answers while it is busy, and what it costs while it is not. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { LspClient } from '../../test/support/lsp-client';
import { figure, median, percentile, timed } from '../figures';
import type { Inputs } from './inputs';

const WORDS = 80_000;
const PAUSE_MILLISECONDS = 20;
/** V8 tidies its heap once, up to a minute after the work has ended. */
const IDLE_SECONDS = { settling: 75, watched: 20 };
const MILLISECONDS_PER_TICK = 10;
const CAPABILITIES = {
  window: { workDoneProgress: true },
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
};

/** The server has just started, so its models load meanwhile too. */
export async function* duringFirstCheck(inputs: Inputs) {
  const text = inputs.document(WORDS);
  const client = await LspClient.start();
  const long = client.open('untitled:long', 'markdown', text);
  const waits = await meanwhile(long.settled(), () => long.actionsAt(1000));
  await client.stop();
  yield [`A request during the first check of ${figure(WORDS)} words`, waits];
}

/** Needs Linux, for the server's processor time. */
export async function* duringIndexing({ options }: Inputs) {
  const client = await LspClient.start({ root: resolve(options.workspace), capabilities: CAPABILITIES });
  // Nothing is indexed until a source file is open.
  const uri = pathToFileURL(resolve(options.workspace, 'unsaved.ts')).href;
  const document = client.open(uri, 'typescript', '// We recieve a apple.\n');
  // A request about a short document waits for its first check.
  yield ['The first check of a short file in a workspace', `${figure(await timed(() => document.actionsAt(8)))} ms`];
  const reports = () => client.all('$/progress').map(({ value }) => value);
  const indexed = client.until(() => reports().some(({ kind }) => kind === 'end'));
  const waits = await meanwhile(indexed, () => document.actionsAt(8));
  yield [`A request during indexing (${reports().at(-2).message})`, waits];

  await sleep(1000 * IDLE_SECONDS.settling);
  const before = processorMilliseconds(client.pid);
  await sleep(1000 * IDLE_SECONDS.watched);
  const used = processorMilliseconds(client.pid) - before;
  await client.stop();
  yield [`Processor time of that server in ${IDLE_SECONDS.watched} idle seconds`, `${figure(used)} ms`];
}

/** Repeats `ask` until `work` ends. */
async function meanwhile(work: Promise<unknown>, ask: () => Promise<unknown>): Promise<string> {
  let isBusy = true;
  const total = timed(() => work).finally(() => (isBusy = false));
  const times: number[] = [];
  for (; isBusy; await sleep(PAUSE_MILLISECONDS)) times.push(await timed(ask));
  const [usual, slow, most] = [median(times), percentile(times, 0.95), Math.max(...times)].map(figure);
  return `median ${usual} ms, p95 ${slow} ms, at most ${most} ms; the work took ${figure((await total) / 1000)} s`;
}

function processorMilliseconds(pid: number): number {
  const afterName = readFileSync(`/proc/${pid}/stat`, 'utf8').replace(/.*\) /, '');
  const [user, system] = afterName.split(' ').slice(11, 13).map(Number);
  return MILLISECONDS_PER_TICK * (user + system);
}
