import { renameSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { ClientDocument } from '../support/lsp-client';
import { project, startClient } from './support';

const USER = 'from shapes import circle_aera\n';
const declaring = (name: string) => `def ${name}(radius):\n    return radius\n`;

function suggesting(document: ClientDocument, name: string) {
  return document.diagnostics((found) => found.some(({ message }) => String(message).includes(`'${name}'`)));
}

function silent(document: ClientDocument) {
  return document.diagnostics((found) => found.length === 0);
}

test('the index follows files that are created, renamed and deleted, with no word from the editor', async () => {
  const { root, uri, path, write } = project({ 'main.py': USER });
  const client = await startClient({ root });
  const main = client.open(uri('main.py'), 'python', USER);
  await silent(main);
  write('shapes.py', declaring('circle_area'));
  expect(main.marked(await suggesting(main, 'circle_area'))).toEqual(['circle_aera']);
  renameSync(path('shapes.py'), path('geometry.py'));
  await silent(main);
  renameSync(path('geometry.py'), path('shapes.py'));
  await suggesting(main, 'circle_area');
  rmSync(path('shapes.py'));
  await silent(main);
});

test('an editor that can watch files is asked to, and its events are followed', async () => {
  const { root, uri, write } = project({ 'main.py': USER });
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const client = await startClient({ root, capabilities });
  const main = client.open(uri('main.py'), 'python', USER);
  await silent(main);
  const { registrations } = await client.until(() => client.all('client/registerCapability')[0]);
  expect(registrations).toMatchObject([{ method: 'workspace/didChangeWatchedFiles' }]);
  const created = (name, text) => {
    write(name, text);
    return client.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: uri(name), type: 1 }] });
  };
  await created('shapes.py', declaring('circle_area'));
  expect(main.marked(await suggesting(main, 'circle_area'))).toEqual(['circle_aera']);
  await created('emend.json', '{ "rules": { "symbol": "off" } }');
  expect(await silent(main)).toEqual([]);
});

test('the index follows unsaved edits, and forgets them when the file is closed', async () => {
  const { root, uri } = project({ 'main.py': USER, 'shapes.py': declaring('circle_area') });
  const client = await startClient({ root });
  const main = client.open(uri('main.py'), 'python', USER);
  await suggesting(main, 'circle_area');
  const shapes = client.open(uri('shapes.py'), 'python', declaring('circle_area'));
  shapes.edit(0, shapes.text.length, declaring('circle_aera'));
  expect(await silent(main)).toEqual([]);
  shapes.close();
  await suggesting(main, 'circle_area');
});

test('a file that is open but was never saved declares its names too', async () => {
  const { root, uri } = project({ 'main.py': USER });
  const client = await startClient({ root });
  const main = client.open(uri('main.py'), 'python', USER);
  await silent(main);
  const shapes = client.open(uri('shapes.py'), 'python', declaring('circle_area'));
  await suggesting(main, 'circle_area');
  shapes.close();
  expect(await silent(main)).toEqual([]);
});

test('indexing covers every root, added ones too, leaves out ignored files, and shows its progress', async () => {
  const files = (count: number) => Array.from({ length: count }, (_, n) => [`m${n}.py`, declaring(`area${n}`)]);
  const first = project({ 'a.py': '', '.gitignore': 'made/\n', 'made/b.py': '' });
  const second = project(Object.fromEntries(files(2)));
  const added = project(Object.fromEntries(files(60)));
  const client = await startClient({
    root: [first.root, second.root],
    capabilities: { window: { workDoneProgress: true }, workspace: { workspaceFolders: true } },
  });
  const reports = () => client.all('$/progress').map(({ value }) => value);
  const ended = (times: number) => client.until(() => reports().filter(({ kind }) => kind === 'end').length === times);

  client.open(first.uri('a.py'), 'python', '');
  await ended(1);
  expect(reports()).toMatchObject([
    { kind: 'begin' },
    { message: '1 of 3 files' },
    { percentage: 66 },
    { kind: 'end' },
  ]);

  const event = { added: [{ uri: added.uri(''), name: 'added' }], removed: [] };
  await client.notify('workspace/didChangeWorkspaceFolders', { event });
  await ended(2);
  expect(reports().at(-2).message).toBe('59 of 60 files');
});

test('a change to .gitignore changes which files teach jargon', async () => {
  const text = 'The worker reads the widgit from the queue.\n';
  const { root, uri, write } = project({ 'a.md': text, 'b.md': text.repeat(3), '.gitignore': 'b.md\n' });
  const client = await startClient({ root });
  const document = client.open(uri('a.md'), 'markdown', text);
  await suggesting(document, 'widget');
  write('.gitignore', '');
  expect(await silent(document)).toEqual([]);
});

test.each([
  ['Cargo.toml', '[dependencies]\nschedulr = "1"\n'],
  ['src/a.py', 'schedulr = 1\n'],
])('a document follows the names in %s', async (name, content) => {
  const text = 'Each request goes to the schedulr first.\n';
  const { root, uri, write } = project({ 'docs/a.md': text });
  const client = await startClient({ root });
  const document = client.open(uri('docs/a.md'), 'markdown', text);
  await suggesting(document, 'scheduler');
  write(name, content);
  expect(await silent(document)).toEqual([]);
});
