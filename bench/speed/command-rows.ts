import assert from 'node:assert';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { emend } from '../../test/support/cli';
import { LspClient } from '../../test/support/lsp-client';
import { figure, median, timed, timedEach } from '../figures';
import { type Cost, emendCheck, harperLint, inTurns, onOneCore, run } from './commands';
import { type Inputs, countWords } from './inputs';
import { measure } from './tools';

const MISTAKE = 'We recieve the mail.';
const ROUNDS = { long: 3, short: 9 };

const seconds = ({ milliseconds }: Cost) => `${figure(milliseconds / 1000)} s`;
const withPeak = (cost: Cost) => `${seconds(cost)}, peak ${figure(cost.peakMegabytes)} MB`;
const ratio = (a: Cost, b: Cost) => figure(a.milliseconds / b.milliseconds);

export async function* oneCore(inputs: Inputs, peers: string[]) {
  const { folder, words } = treeOf(inputs);
  const commands = [emendCheck(['--quick']), emendCheck(), ...(peers.length > 0 ? [harperLint(folder)] : [])];
  const [quick, read, harper] = inTurns(
    ROUNDS.long,
    commands.map((command) => () => run(onOneCore(command), folder)),
  );
  for (const [name, cost] of Object.entries({ 'emend check --quick': quick, 'emend check': read })) {
    const peer = harper ? [`Harper ${seconds(harper)}, ${ratio(harper, cost)} times as long`] : [];
    yield [`\`${name}\` on ${words} words, one core`, withPeak(cost), ...peer];
  }
}

/** `EMEND_BASELINE` may name the `cli.js` of another build to compare with. */
export async function* allCores(inputs: Inputs) {
  const { folder, words } = treeOf(inputs);
  const { EMEND_BASELINE: baseline } = process.env;
  const commands = {
    '`emend check --quick`': emendCheck(['--quick']),
    '`emend check`': emendCheck(),
    ...(baseline && { 'The baseline': emendCheck([], baseline) }),
  };
  const costs = inTurns(
    ROUNDS.long,
    Object.values(commands).map((command) => () => run(command, folder)),
  );
  yield* Object.keys(commands).map((name, at) => [`${name} on ${words} words, all cores`, withPeak(costs[at])]);
}

export async function* cached(inputs: Inputs) {
  const { folder } = treeOf(inputs);
  const nothing = inputs.write(['']);
  const again = () => run(emendCheck(['--cache']), folder);
  let edits = 0;
  const edited = () => {
    appendFileSync(join(folder, '0/README.md'), `\n\nThe server answers ${++edits} requests at a time.\n`);
    return again();
  };
  again();
  const [empty, same, changed] = inTurns(ROUNDS.short, [() => run(emendCheck(), nothing), again, edited]);
  yield ['`emend check` on an empty file', seconds(empty)];
  yield ['The tree again with `--cache`', `${seconds(same)}, ${ratio(same, empty)} times the empty file`];
  yield ['The same after one sentence changed', `${seconds(changed)}, ${ratio(changed, empty)} times the empty file`];
}

export async function* start(inputs: Inputs, peers: string[]) {
  const folder = inputs.write([MISTAKE]);
  const commands = [emendCheck(['--quick']), emendCheck(), ...(peers.length > 0 ? [harperLint(folder)] : [])];
  const [quick, read, harper] = inTurns(
    ROUNDS.short,
    commands.map((command) => () => run(command, folder)),
  );
  const others = harper ? [`Harper ${seconds(harper)}`] : [];
  for (const peer of peers) {
    const times = await timedEach(Array.from({ length: ROUNDS.long }), () => measure(peer, []));
    others.push(`${peer} ${figure(median(times) / 1000)} s`);
  }
  yield ['One sentence, from start to exit', `${seconds(read)}; \`--quick\` ${seconds(quick)}`, ...others];

  const server = [];
  while (server.length < ROUNDS.short) {
    const started = performance.now();
    const client = await LspClient.start();
    await client.open('untitled:a', 'markdown', MISTAKE).diagnostics((found) => found.length > 0);
    server.push(performance.now() - started);
    await client.stop();
  }
  yield ["From start to the language server's first finding", `${figure(median(server) / 1000)} s`];
}

export async function* threads(inputs: Inputs) {
  const texts = inputs.texts(inputs.options.treeWords);
  const folder = inputs.write(texts);
  const reports = [];
  const check = (jobs: string) =>
    timed(() => reports.push(emend(folder, ['check', '--quick', '--format', 'json', '--jobs', jobs]).stdout));
  const [one, two] = [await check('1'), await check('2')];
  assert.equal(JSON.parse(reports[0]).files.length, texts.length);
  assert(reports[0] === reports[1], 'two threads gave another report than one');
  yield [
    `\`emend check --quick\` on ${figure(countWords(texts.join(' ')))} words, two threads against one`,
    `${figure(one / two)} times (${figure(two / 1000)} s against ${figure(one / 1000)} s)`,
  ];
}

function treeOf(inputs: Inputs) {
  const texts = inputs.texts(inputs.options.words);
  return { folder: inputs.write(texts), words: figure(countWords(texts.join(' '))) };
}
