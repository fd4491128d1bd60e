import { expect, test } from 'vitest';
import { actionsOn, expectMarked, startClient } from './support';

const PROGRAM = `total = 1\ncount = 2\n${'print(count)\n'.repeat(2000)}print(total)\n`;

test('in a long document, the edited place is answered first, and the rest follows unasked', async () => {
  const client = await startClient();
  const document = client.open('untitled:1', 'python', PROGRAM);
  expect(await document.settled()).toEqual([]);
  document.edit(0, 'total = 1'.length, 'totals = lne("a")\n');
  expect(document.marked(await document.diagnostics())).toEqual(['lne']);
  await expectMarked(document, ['lne', 'total']);
});

test('an editor that pulls is asked to pull again for the rest', async () => {
  const capabilities = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };
  const client = await startClient({ capabilities });
  const document = client.open('untitled:1', 'python', PROGRAM);
  expect(await document.settled()).toEqual([]);
  const refreshes = () => client.all('workspace/diagnostic/refresh').length;
  const before = refreshes();
  document.edit(0, 'total = 1'.length, 'totals = 1\n');
  expect(await document.pulled()).toEqual([]);
  await client.until(() => refreshes() > before);
  expect(document.marked(await document.pulled())).toEqual(['total']);
});

test('a request for fixes gets those of the whole text', async () => {
  const client = await startClient();
  const document = client.open('untitled:1', 'python', PROGRAM);
  await document.settled();
  document.edit(0, 'total'.length, 'totals');
  await document.pulled();
  await document.run((await actionsOn(document, 'total)'))[0]);
  expect(document.text.endsWith('print(totals)\n')).toBe(true);
});
