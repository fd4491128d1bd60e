import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { CLI, LspClient } from '../support/lsp-client';
import { expectMarked, startClient } from './support';

const HOVER = { textDocument: { uri: 'untitled:1' }, position: { line: 0, character: 0 } };
const framed = (body: string) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
const message = (fields: object) => framed(JSON.stringify({ jsonrpc: '2.0', ...fields }));
const INITIALIZE = message({
  id: 1,
  method: 'initialize',
  params: { processId: null, rootUri: null, capabilities: {} },
});

function pipeIn(...messages: string[]) {
  const run = spawnSync(process.execPath, [CLI, 'lsp', '--stdio'], { input: messages.join(''), encoding: 'utf8' });
  const answers = run.stdout.split(/Content-Length: \d+\r\n\r\n/).slice(1);
  return { status: run.status, answers: answers.map((answer) => JSON.parse(answer)) };
}

test('requests are refused before initialize and after shutdown, and exit then gives 0', async () => {
  const client = new LspClient();
  await expect(client.request('textDocument/hover', HOVER)).rejects.toMatchObject({ code: -32002 });
  await client.request('initialize', { capabilities: {} });
  await expect(client.request('initialize', { capabilities: {} })).rejects.toMatchObject({ code: -32600 });
  await expect(client.request('no/such/method', {})).rejects.toMatchObject({ code: -32601 });
  expect(await client.request('textDocument/hover', HOVER)).toBeNull();
  expect(await client.connection.sendRequest('shutdown')).toBeNull();
  await expect(client.request('textDocument/hover', HOVER)).rejects.toMatchObject({ code: -32600 });
  await client.connection.sendNotification('exit');
  expect(await client.exitCode).toBe(0);
});

test('exit without shutdown gives 1', async () => {
  const client = await LspClient.start();
  await client.connection.sendNotification('exit');
  expect(await client.exitCode).toBe(1);
});

test('all that came before the end of the input is answered, a broken message too', () => {
  const { status, answers } = pipeIn(framed('{ broken'), INITIALIZE, message({ id: 2, method: 'shutdown' }));
  expect(answers).toMatchObject([
    { id: null, error: { code: -32700 } },
    { id: 1, result: { serverInfo: { name: 'emend' } } },
    { id: 2, result: null },
  ]);
  expect(status).toBe(0);
  expect(pipeIn(INITIALIZE).status).toBe(1);
});

test('the server exits when the editor dies', async () => {
  const editor = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
  const client = await LspClient.start({ initialize: { processId: editor.pid } });
  editor.kill();
  await once(editor, 'exit');
  expect(await client.exitCode).toBe(1);
});

test('stray and malformed notifications cost nothing', async () => {
  const client = await startClient();
  await client.notify('textDocument/didChange', {
    textDocument: { uri: 'untitled:x', version: 2 },
    contentChanges: [],
  });
  await client.notify('textDocument/didClose', { textDocument: { uri: 'untitled:x' } });
  await client.notify('textDocument/didOpen', {});
  await client.notify('workspace/didChangeConfiguration', { settings: { emend: { dialect: 7, words: 'no' } } });
  await expectMarked(client.open('untitled:y', 'plaintext', 'We recieve letters.'), ['recieve']);
});
