import { expect, test } from 'vitest';
import type { Diagnostic } from 'vscode-languageserver/node';
import { actionsOn, expectMarked, project, sharedClient, startClient } from './support';

const { open } = sharedClient();
const AUTOMATIC = { triggerKind: 2 };

test('a word being typed is pushed only after a pause, but has its fixes on request', async () => {
  const document = open('markdown', 'A mesage came. We reciev');
  await document.diagnostics();
  document.type('e');
  const [pushed, unasked, asked] = await Promise.all([
    document.diagnostics(),
    actionsOn(document, 'recieve', AUTOMATIC),
    actionsOn(document, 'recieve'),
  ]);
  expect(document.marked(pushed)).toEqual(['mesage']);
  expect(unasked).toEqual([]);
  expect(asked[0].title).toContain('receive');
  await expectMarked(document, ['mesage', 'recieve']);
});

test('an editor that pulls is told of the pause, and a save ends it at once', async () => {
  const capabilities = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };
  const client = await startClient({ capabilities });
  const document = client.open('untitled:1', 'python', '');
  document.type('print(1');
  expect(await document.pulled()).toEqual([]);
  await client.until(() => client.all('workspace/diagnostic/refresh').length > 0);
  expect(await document.pulled()).toMatchObject([{ code: 'syntax/missing' }]);

  document.type('0');
  expect(await document.pulled()).toEqual([]);
  document.type('0');
  document.save();
  expect(await document.pulled()).toMatchObject([{ code: 'syntax/missing' }]);
});

test("a notebook's cell holds back too, until the notebook is saved", async () => {
  const client = await startClient();
  const notebookDocument = { uri: 'untitled:a.ipynb', notebookType: 'jupyter-notebook', version: 1 };
  const textDocument = { uri: 'cell:0' };
  const pull = async () =>
    (await client.request<{ items: Diagnostic[] }>('textDocument/diagnostic', { textDocument })).items;
  const type = (text: string, version: number) => {
    const textContent = [{ document: { ...textDocument, version }, changes: [{ text }] }];
    void client.notify('notebookDocument/didChange', { notebookDocument, change: { cells: { textContent } } });
  };
  void client.notify('notebookDocument/didOpen', {
    notebookDocument: { ...notebookDocument, cells: [{ document: 'cell:0', kind: 2 }] },
    cellTextDocuments: [{ ...textDocument, languageId: 'python', text: '%time 1\ntotal = 1\nto', version: 1 }],
  });
  type('%time 1\ntotal = 1\ntot', 2);
  type('%time 1\ntotal = 1\ntota', 3);
  expect(await pull()).toEqual([]);
  type('%time 1\ntotal = 1\ntotal(', 4);
  expect(await pull()).toEqual([]);
  void client.notify('notebookDocument/didSave', { notebookDocument });
  expect(await pull()).toMatchObject([{ code: 'syntax/missing' }]);
});

test('with `checkOn: save`, findings only move or go until the save, and fixing on save sees the new text', async () => {
  const client = await startClient({ settings: { checkOn: 'save' } });
  const document = client.open('untitled:1', 'markdown', 'We recieve a mesage.');
  await expectMarked(document, ['recieve', 'mesage']);
  document.edit(3, 10, 'receive');
  document.edit(0, 0, 'It is definately so. ');
  expect(document.marked(await document.diagnostics())).toEqual(['mesage']);

  const [fixAll] = await document.actionsAt(0, 0, { only: ['source.fixAll'] });
  expect(JSON.stringify(fixAll.edit)).toContain('definitely');
  expect(document.marked(await document.pulled())).toEqual(['mesage']);
  document.save();
  await expectMarked(document, ['definately', 'mesage']);
});

test('`enabled: false` takes everything away, until it is switched on again', async () => {
  const { root, uri } = project({ 'emend.json': '{ "dialect": "martian" }' });
  const client = await startClient({ root });
  const faults = () => client.published.get(uri('emend.json'))?.diagnostics.length;
  const set = (emend: object) => client.notify('workspace/didChangeConfiguration', { settings: { emend } });
  const document = client.open(uri('a.md'), 'markdown', 'We recieve letters.');
  await expectMarked(document, ['recieve']);
  await client.until(faults);

  document.type(' And');
  await set({ enabled: false });
  await expectMarked(document, []);
  await client.until(() => faults() === 0);
  expect(await actionsOn(document, 'recieve')).toEqual([]);
  await set({ enabled: true });
  await expectMarked(document, ['recieve']);
});
