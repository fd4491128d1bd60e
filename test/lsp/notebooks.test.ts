import { expect, test } from 'vitest';
import type { CodeAction } from 'vscode-languageserver/node';
import { startClient } from './support';

test("cells are checked alone, but see each other's names, and IPython's lines are left alone", async () => {
  const client = await startClient();
  const notebookDocument = { uri: 'untitled:a.ipynb', notebookType: 'jupyter-notebook', version: 1 };
  const items = [
    ['markdown', 'We recieve the data.'],
    ['python', '%matplotlib inline\nif True:\n    !pip install rich\nfiles = !ls\ntotal_count = 3\nfiles?'],
    ['python', '%%bash\nfor f in *; do echo $f; done'],
    ['python', '%%time\ntotal_counts = [total_count]\nprint(totl_count)'],
    ['python', 'print(1'],
  ].map(([languageId, text], n) => ({ uri: `cell:${n}`, languageId, text, version: 1 }));
  const cells = items.map(({ uri, languageId }) => ({ document: uri, kind: languageId === 'python' ? 2 : 1 }));
  const kinds = (cell: number) =>
    client.published.get(`cell:${cell}`)?.diagnostics.map(({ code }) => String(code).split('/')[0]);
  const expectKinds = (expected: string[][]) =>
    expect.poll(() => items.map((_, cell) => kinds(cell)), { timeout: 60_000 }).toEqual(expected);

  await client.notify('notebookDocument/didOpen', {
    notebookDocument: { ...notebookDocument, cells },
    cellTextDocuments: items,
  });
  await expectKinds([['spelling'], [], [], ['symbol'], ['syntax']]);

  const range = { start: { line: 2, character: 6 }, end: { line: 2, character: 16 } };
  const params = { textDocument: { uri: 'cell:3' }, range, context: { diagnostics: [] } };
  const [{ edit }] = await client.request<CodeAction[]>('textDocument/codeAction', params);
  expect(edit).toEqual({ changes: { 'cell:3': [{ range, newText: 'total_count' }] } });

  const structure = { array: { start: 0, deleteCount: 1 }, didClose: [{ uri: 'cell:0' }] };
  const textContent = [
    { document: { uri: 'cell:1', version: 2 }, changes: [{ text: 'total_count = totl_count = 3' }] },
  ];
  await client.notify('notebookDocument/didChange', {
    notebookDocument,
    change: { cells: { structure, textContent } },
  });
  await expectKinds([[], [], [], [], ['syntax']]);

  await client.notify('notebookDocument/didClose', { notebookDocument, cellTextDocuments: [] });
  await expectKinds([[], [], [], [], []]);
});
