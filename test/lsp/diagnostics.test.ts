import { expect, test } from 'vitest';
import { CancellationTokenSource, type CodeAction, type Diagnostic } from 'vscode-languageserver/node';
import { actionsOn, expectMarked, sharedClient, startClient, titled } from './support';

const shared = sharedClient();
const { open } = shared;

/** Every sentence differs, so no cache can shorten its check. */
function longText(sentences: number) {
  return Array.from({ length: sentences }, (_, n) => `The ${n} letters were kept in a box on the shelf.\n\n`).join('');
}

test('diagnostics follow incremental and whole edits, and go when the document is closed', async () => {
  const document = open('markdown', 'We receive letters.\n');
  await expectMarked(document, []);
  document.edit(3, 10, 'recieve');
  document.edit(0, 0, '# 😀\r\n\r\n');
  await expectMarked(document, ['recieve']);

  const change = { textDocument: { uri: document.uri, version: 9 }, contentChanges: [{ text: 'A mesage came.' }] };
  await shared.client.notify('textDocument/didChange', change);
  const latest = () => shared.client.published.get(document.uri)!;
  await shared.client.until(() => latest().version === 9);
  expect(latest().diagnostics).toMatchObject([{ range: { start: { line: 0, character: 2 } } }]);

  document.close();
  await shared.client.until(() => latest().diagnostics.length === 0);
});

test.each([
  ['file:///nowhere/tsconfig.json', 'json', '// A comment\n{}', []],
  ['file:///nowhere/a.json', 'jsonc', '// A comment\n{}', []],
  ['file:///nowhere/a.json5', 'json', '{ a: 1 }', []],
  ['file:///nowhere/a.pyx', 'python', 'cdef int n = 1\n', []],
  ['file:///nowhere/a.h', 'c', 'class A {\n public:\n  int n;\n};\n', []],
  ['file:///nowhere/LICENSE', 'plaintext', 'We recieve letters.', []],
  ['file:///nowhere/a.txt', 'python', 'print(1]\n', [']']],
  ['file:///nowhere/README.MD', '', 'We recieve `teh`.', ['recieve']],
  ['vscode-scm:git/scm0/input', 'scminput', 'Fix the mesage that users see', ['mesage']],
  ['file:///nowhere/a.xyz', 'unheard-of', 'We recieve letters.', []],
])('%s, opened as "%s", is checked in the right language', async (uri, language, text, marked) => {
  await expectMarked(shared.client.open(uri, language, text), marked);
});

test.each([
  ['utf-8', 8],
  ['utf-32', 5],
])('positions count in %s if the editor prefers it', async (encoding, character) => {
  const client = await startClient({ capabilities: { general: { positionEncodings: ['utf-7', encoding, 'utf-16'] } } });
  expect(client.capabilities.positionEncoding).toBe(encoding);
  const document = client.open('untitled:1', 'markdown', '😀 We recieve letters.');
  const range = { start: { line: 0, character }, end: { line: 0, character: character + 7 } };
  expect(await document.diagnostics()).toMatchObject([{ range }]);
  const [fix] = await document.ask<CodeAction[]>('textDocument/codeAction', { range, context: { diagnostics: [] } });
  expect(fix.edit).toEqual({ changes: { 'untitled:1': [{ range, newText: 'receive' }] } });
});

test('an editor that pulls gets nothing pushed, hears what is unchanged, and is told when to pull again', async () => {
  const capabilities = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };
  const client = await startClient({ capabilities });
  expect(client.capabilities.diagnosticProvider).toBeDefined();
  const document = client.open('untitled:1', 'markdown', 'We recieve letters.');
  const pull = (previousResultId?: string) =>
    document.ask<{ resultId: string; items: Diagnostic[] }>('textDocument/diagnostic', { previousResultId });
  const { resultId, items } = await pull();
  expect(document.marked(items)).toEqual(['recieve']);
  expect(await pull(resultId)).toEqual({ kind: 'unchanged', resultId });

  await document.run(titled(await actionsOn(document, 'recieve'), 'user dictionary'));
  await client.until(() => client.all('workspace/diagnostic/refresh').length > 0);
  expect(await pull(resultId)).toMatchObject({ kind: 'full', items: [] });
  expect(client.published.size).toBe(0);
});

test('in a long check the edited place comes first, and requests are answered, cancelled or found stale', async () => {
  const document = open('markdown', `${longText(6000)}A mesage came.\n\n${longText(6000)}`);
  document.edit(document.text.length, document.text.length, 'We recieve letters.\n');
  const early = await document.diagnostics((found) => document.marked(found).includes('recieve'));
  expect(document.marked(early)).toEqual(['recieve']);
  expect((await actionsOn(document, 'recieve'))[0].title).toContain('receive');

  const fixAll = { range: document.range(0), context: { diagnostics: [], only: ['source.fixAll'] } };
  const cancellation = new CancellationTokenSource();
  const cancelled = document.ask('textDocument/codeAction', fixAll, cancellation.token);
  const stale = document.ask('textDocument/codeAction', fixAll);
  cancellation.cancel();
  await expect(cancelled).rejects.toMatchObject({ code: -32800 });
  document.edit(0, document.text.length, 'It is definately short.');
  await expect(stale).rejects.toMatchObject({ code: -32801 });
  await expectMarked(document, ['definately']);
});

test('a part past a limit gets a note, and the rest is checked', async () => {
  const document = open('markdown', `${'x'.repeat(30_000)}\n\nWe recieve letters.\n`);
  expect(await document.settled()).toMatchObject([
    { code: 'spelling/typo' },
    { severity: 3, message: expect.stringMatching(/^Skipped/) },
  ]);
});

test('of too many findings, those nearest to the last edit are shown', async () => {
  const document = open('plaintext', 'She ate a apple.\n\n'.repeat(2500));
  document.edit(document.text.length, document.text.length, 'We recieve letters.');
  const diagnostics = await document.settled();
  expect(diagnostics.at(-1)!.message).toContain('Showing 2000 of 2501');
  expect(document.marked(diagnostics)).toContain('recieve');
});
