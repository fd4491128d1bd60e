import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { CompletionItem } from 'vscode-languageserver/node';
import { actionsOn, expectMarked, project, startClient, titled } from './support';

const TEXT = 'We recieve letters.\n\nKeep them in a seperate box.\n\nShe ate a apple.\n';

test('added words and disabled rules apply at once, keep comments, and survive a restart', async () => {
  const { root, path, uri } = project({ 'emend.json': '{\n  // Ours\n  "words": ["zebroid"]\n}\n' });
  const env = { XDG_CONFIG_HOME: project().root };
  const client = await startClient({ root, env });
  const document = client.open(uri('a.md'), 'markdown', TEXT);
  const other = client.open(uri('b.md'), 'markdown', 'They recieve more.');

  await document.run(titled(await actionsOn(document, 'recieve'), 'project dictionary'));
  await expectMarked(other, []);
  await document.run(titled(await actionsOn(document, 'seperate'), 'user dictionary'));
  await document.run(titled(await actionsOn(document, 'a apple'), 'Disable the rule'));
  await expectMarked(document, []);

  const saved = readFileSync(path('emend.json'), 'utf8');
  expect(saved).toMatch(/\/\/ Ours[^]*"recieve"[^]*"off"/);
  expect(saved).not.toContain('seperate');
  await expectMarked((await startClient({ root, env })).open(uri('a.md'), 'markdown', TEXT), []);
});

test("the editor's settings apply from the first check and live, under emend.json", async () => {
  const { root, uri, write } = project();
  const client = await startClient({ root, settings: { words: ['recieve'], rules: { grammar: 'off' } } });
  const document = client.open(uri('a.md'), 'markdown', TEXT);
  await expectMarked(document, ['seperate']);

  client.settings = { rules: { grammar: 'off', spelling: 'hint' } };
  await client.notify('workspace/didChangeConfiguration', { settings: null });
  expect(await document.diagnostics((found) => found.length === 2)).toMatchObject([{ severity: 4 }, { severity: 4 }]);

  write('emend.json', '{ "rules": { "spelling": "error" } }');
  await document.diagnostics(([first]) => first?.severity === 1);
  write('emend.json', '{ "ignorePaths": ["a.md"] }');
  await expectMarked(document, []);
});

test('settings may come with initialize, or be pushed', async () => {
  const client = await startClient({ initialize: { initializationOptions: { words: ['recieve'] } } });
  const document = client.open('untitled:1', 'markdown', 'We recieve a mesage.');
  await expectMarked(document, ['mesage']);
  await client.notify('workspace/didChangeConfiguration', { settings: { emend: { words: ['mesage'] } } });
  await expectMarked(document, ['recieve']);
});

test('a bad emend.json gets a diagnostic at the fault, open or not, and checking goes on', async () => {
  const bad = '{\n  "dialect": "martian"\n}\n';
  const { root, uri, write } = project({ 'emend.json': bad });
  const client = await startClient({ root });
  const faults = () => client.published.get(uri('emend.json'))?.diagnostics;
  await expectMarked(client.open(uri('a.md'), 'markdown', 'We recieve letters.'), ['recieve']);
  expect(await client.until(faults)).toMatchObject([{ range: { start: { line: 1, character: 13 } } }]);

  const settings = client.open(uri('emend.json'), 'json', bad);
  await expectMarked(settings, ['"martian"']);
  settings.close();
  await client.until(() => client.published.get(uri('emend.json'))?.version === undefined && faults()?.length === 1);
  write('emend.json', '{}');
  await client.until(() => faults()?.length === 0);
});

test("a project's grammar gives repairs and fills holes, but only in a trusted workspace", async () => {
  const { root, uri } = project({
    'emend.json': '{ "grammars": { "*.sum": "sum.ecfg" } }',
    'sum.ecfg': 'token NUMBER /[0-9]+/\nSum -> Sum "+" Term | Term\nTerm -> NUMBER | "(" Sum ")"\n',
  });
  const client = await startClient({ root });
  const broken = client.open(uri('a.sum'), 'plaintext', '1 2');
  await broken.run(titled(await broken.actionsAt(0, 3), '+'));
  expect(broken.text).toBe('1 + 2');

  const holed = client.open(uri('b.sum'), 'plaintext', '(1 + 2 _');
  const items = await holed.ask<CompletionItem[]>('textDocument/completion', { position: holed.range(8).start });
  expect(items).toMatchObject([{ label: ')', textEdit: { range: holed.range(7, 8), newText: ')' } }]);

  const untrusted = await startClient({ root, initialize: { initializationOptions: { trusted: false } } });
  await expectMarked(untrusted.open(uri('a.sum'), 'plaintext', '1 2'), []);
});
