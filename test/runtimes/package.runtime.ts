/** The package as users get it: packed by this Node, installed, and run by others. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { engines } from '../../package.json';
import { LspClient } from '../support/lsp-client';

const OLDEST = /^>=(\d+\.\d+\.\d+)$/.exec(engines.node)![1];
/** 20.11 has the V8 of every later 20, and yet cannot run their bytecode. */
const RELEASES = [...new Set([OLDEST, '20.11.0', '22', '24'])];

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'emend-runtimes-')));
const installed = join(folder, 'node_modules/emend');
const cli = join(installed, 'dist/cli.js');
/** One cache for all, as on a machine with several Nodes. */
const env = { XDG_CONFIG_HOME: join(folder, 'config'), XDG_CACHE_HOME: join(folder, 'cache') };

const LIBRARY_USE = `
  import { createChecker } from 'emend';
  const checker = await createChecker();
  console.log(JSON.stringify(await checker.check('const total = 1; // We recieve it.\\nf(totl;', { language: 'typescript' })));
  console.log(JSON.stringify((await checker.correct('We recieve a mesage.', { k: 1 }))[0].text));`;
const USES = {
  check: [cli, 'check', '--format', 'json', 'examples'],
  'check on threads': [cli, 'check', '--format', 'json', '--jobs', '2', 'examples'],
  fix: [cli, 'fix', '--diff', '--unsafe', 'examples'],
  library: ['--input-type=module', '--eval', LIBRARY_USE],
};
const expected: Record<string, ReturnType<typeof run>> = {};

function run(node: string, args: string[], more = {}) {
  const options = { cwd: folder, env: { ...process.env, ...env, ...more }, encoding: 'utf8' } as const;
  const { status, signal, stdout, stderr } = spawnSync(node, args, options);
  return { status, signal, stdout, stderr };
}

beforeAll(() => {
  execFileSync('npm', ['pack', '--silent', '--pack-destination', folder]);
  const [tarball] = readdirSync(folder);
  const nodes = RELEASES.map((release) => `node-${release}@npm:node-${process.platform}-${process.arch}@${release}`);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  const flags = ['--ignore-scripts', '--no-bin-links', '--no-audit', '--no-fund'];
  execFileSync('npm', ['install', ...flags, `./${tarball}`, ...nodes], { cwd: folder });
  cpSync('examples', join(folder, 'examples'), { recursive: true });
  for (const [use, args] of Object.entries(USES)) expected[use] = run(process.execPath, args);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('holds no bytecode, and works on the Node that packed it', () => {
  expect(
    readdirSync(join(installed, 'dist')).filter((name) => !/\.(js|txt)$|^(types|wasm|onnxruntime)$/.test(name)),
  ).toEqual([]);
  for (const category of ['spelling', 'grammar', 'syntax', 'symbol']) {
    expect(expected.check.stdout).toContain(`"${category}/`);
  }
  expect(expected.fix.stdout).toContain('+++');
  expect(expected.library.stdout).toContain('We receive a message.');
});

test('holds the native runtime of one platform, and brings no other package', () => {
  expect(readdirSync(join(installed, 'dist/onnxruntime'))).toEqual([`${process.platform}-${process.arch}`, 'wasm']);
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !/^(\.|node-)/.test(name))).toEqual(['emend']);
});

test('makes a finding that needs the reader, natively and in WebAssembly alike', () => {
  writeFileSync(join(folder, 'buffer.md'), 'The size the buffer is limited to five.\n');
  const args = [cli, 'check', '--format', 'json', 'buffer.md'];
  const native = run(process.execPath, args);
  expect(native.stdout).toContain('grammar/missing-word');
  expect(run(process.execPath, args, { EMEND_RUNTIME: 'wasm' })).toEqual(native);
  expect(run(process.execPath, [...args, '--quick']).status).toBe(0);
});

describe.each(RELEASES)('on Node %s', (release) => {
  const node = join(folder, `node_modules/node-${release}/bin/node`);

  // The second of the two checks starts from the bytecode that the first one left.
  test.each(Object.entries(USES))('%s gives the same', (use, args) => {
    expect(run(node, ['--version']).stdout).toContain(`v${release}`);
    expect(run(node, args)).toEqual(expected[use]);
  });

  test('the language server reports a mistake', async () => {
    const client = await LspClient.start({ program: { node, cli }, env });
    onTestFinished(async () => void (await client.kill()));
    const document = client.open('untitled:a', 'markdown', 'We recieve the mail.\n');
    expect(document.marked(await document.diagnostics())).toEqual(['recieve']);
    expect(await client.stop()).toBe(0);
  });
});
