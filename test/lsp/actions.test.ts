import { expect, test } from 'vitest';
import type { Hover } from 'vscode-languageserver/node';
import { actionsOn, expectMarked, sharedClient, titled } from './support';

const shared = sharedClient({
  capabilities: {
    workspace: { workspaceEdit: { documentChanges: true } },
    textDocument: { hover: { contentFormat: ['markdown'] } },
  },
});
const { open } = shared;

test.each([
  ['spelling', 'markdown', '# News\r\n\r\n😀 We recieve your letters.\r\n', 'recieve', 'receive'],
  ['grammar', 'markdown', '# News\r\n\r\n😀 She ate a apple.\r\n', ' a ', ' an '],
  ['syntax', 'json', '{\r\n  "😀": [1 2]\r\n}\r\n', '1 2', '1, 2'],
  ['symbol', 'python', 'total = 1\r\nprint("😀", totl)\r\n', 'totl', 'total'],
])('a %s fix applies after an emoji, with CRLF line ends', async (category, language, text, wrong, right) => {
  const document = open(language, text);
  const diagnostics = await document.diagnostics();
  expect(diagnostics).toMatchObject([{ source: 'emend', code: expect.stringMatching(`^${category}/`) }]);
  const [first, ...others] = await document.ask<Parameters<typeof titled>[0]>('textDocument/codeAction', {
    range: diagnostics[0].range,
    context: { diagnostics },
  });
  expect(first).toMatchObject({ kind: 'quickfix', isPreferred: true, diagnostics });
  expect(others.filter((action) => action.isPreferred)).toEqual([]);
  await document.run(first);
  expect(document.text).toBe(text.replace(wrong, right));
  expect(await document.diagnostics()).toEqual([]);
});

test('an edit names the version that it was made for', async () => {
  const document = open('markdown', 'We recieve letters.');
  document.edit(0, 2, 'They');
  const [{ edit }] = await actionsOn(document, 'recieve');
  expect(edit).toMatchObject({ documentChanges: [{ textDocument: { uri: document.uri, version: 2 } }] });
});

test('good text has no actions and no hover', async () => {
  const document = open('markdown', 'This is fine. We recieve letters.');
  expect(await actionsOn(document, 'fine')).toEqual([]);
  expect(await document.ask('textDocument/hover', { position: document.range(9).start })).toBeNull();
});

test('"Fix this sentence" mends one sentence and no other', async () => {
  const document = open('markdown', 'We recieve a mesage every day. It is definately long.');
  await document.run(titled(await actionsOn(document, 'recieve'), 'Fix this sentence'));
  expect(document.text).toBe('We receive a message every day. It is definately long.');
});

test('source.fixAll applies the safe fixes alone, and `only` selects kinds', async () => {
  const text = 'It is definately long.\n\n```json\n[1 2]\n```\n';
  const document = open('markdown', text);
  const kinds = async (only: string[]) =>
    new Set((await actionsOn(document, 'definately', { only })).map((a) => a.kind));
  expect(await kinds(['quickfix'])).toEqual(new Set(['quickfix']));
  expect(await kinds(['source'])).toEqual(new Set(['source.fixAll.emend']));
  expect(await kinds(['refactor', 'source.fix'])).toEqual(new Set());
  await document.run((await document.actionsAt(0, 0, { only: ['source.fixAll'] }))[0]);
  expect(document.text).toBe(text.replace('definately', 'definitely'));
  expect(await document.diagnostics()).toHaveLength(1);
});

test.each([
  ['markdown', 'We recieve letters.\n\nIt is definately long.\n', true],
  ['python', 'x = 1  # We recieve letters.\n\ny = 2  # It is definately long.\n', true],
  ['plaintext', 'We recieve letters.\n\nIt is definately long.\n', false],
])('"Ignore here" in %s hides one finding', async (language, text, addsComment) => {
  const document = open(language, text);
  await document.run(titled(await actionsOn(document, 'recieve'), 'Ignore here'));
  await expectMarked(document, ['definately']);
  expect(document.text.includes('emend')).toBe(addsComment);
});

test('the hover adds the lesson to the message, and "Explain this mistake" gives it too', async () => {
  const document = open('markdown', 'She ate a apple.');
  const [{ code, range, message }] = await document.diagnostics();
  const hover = await document.ask<Hover>('textDocument/hover', { position: range.start });
  expect(hover).toMatchObject({ range, contents: { kind: 'markdown', value: expect.stringContaining(`**${code}**`) } });
  const { value } = hover.contents as { value: string };
  expect(value).toMatch(/Wrong: [^]*Right: /);
  expect(value).not.toContain(message);
  expect(`${message} ${value}`.match(/before a consonant sound/g)).toHaveLength(1);

  await document.run(titled(await actionsOn(document, 'a apple'), 'Explain this mistake'));
  expect((await shared.client.until(() => shared.client.all('window/showMessage')[0])).message).toMatch(/vowel/);
});

test('a command fails with its cause when it is stale, incomplete or unknown', async () => {
  const document = open('markdown', 'We recieve letters.');
  const explain = titled(await actionsOn(document, 'recieve'), 'Explain');
  document.edit(0, 0, 'Now: ');
  const execute = (command: string) => shared.client.request('workspace/executeCommand', { command });
  await expect(document.run(explain)).rejects.toThrow('The text has changed');
  await expect(execute('emend.addWord')).rejects.toThrow('needs a "word"');
  await expect(execute('toString')).rejects.toThrow('no command toString');
});

test('a cursor elsewhere on the line gets fixes for the diagnostics sent, whatever their columns', async () => {
  const document = open('markdown', 'Well 😀😀 we recieve letters.');
  const [diagnostic] = await document.diagnostics();
  const inBytes = { ...diagnostic, range: document.range(17, 24) };
  await document.run((await document.actionsAt(0, 0, { diagnostics: [inBytes] }))[0]);
  expect(document.text).toBe('Well 😀😀 we receive letters.');
});

test("another tool's unknown name gets our suggestions, even where we are silent", async () => {
  const document = open('python', 'from elsewhere import *\nsize = 1\nprint("😀😀", site)\n');
  expect(await document.diagnostics()).toEqual([]);
  const start = document.text.indexOf('site');
  const report = (message: string) => ({
    diagnostics: [{ source: 'other', message, range: document.range(start + 4, start + 8) }],
  });
  expect(await actionsOn(document, 'site', report('Line too long'))).toEqual([]);
  await document.run((await actionsOn(document, 'site', report('"site" is not defined')))[0]);
  expect(document.text).toContain('print("😀😀", size)');
});

test('an untagged fence is offered its language', async () => {
  const code =
    'import os\n\ndef main(args):\n    for name in args:\n        print(os.path.basename(name))\n    return None\n';
  const document = open('markdown', `Run it:\n\n\`\`\`\n${code}\`\`\`\n`);
  await document.run((await actionsOn(document, '```'))[0]);
  expect(document.text).toContain('```python\n');
});
