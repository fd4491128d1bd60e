import { expect, test } from 'vitest';
import { emend } from '../support/cli';
import { project, startClient } from './support';

const TEXT = 'We recieve the mail.\n';
const [WARNING, HINT] = [2, 4];

test("a baseline's findings are hints, through edits, until it changes", async () => {
  const { root, uri, write } = project({ 'emend.json': '{ "baseline": "known.json", "reader": false }', 'a.md': TEXT });
  emend(root, ['check', '--update-baseline']);
  const document = (await startClient({ root })).open(uri('a.md'), 'markdown', TEXT);
  const severities = () =>
    expect.poll(async () => (await document.diagnostics()).map(({ severity }) => severity), { timeout: 60_000 });
  await severities().toEqual([HINT]);
  document.edit(0, 0, 'You recieve a reply.\n\n');
  await severities().toEqual([WARNING, HINT]);
  write('known.json', '');
  await severities().toEqual([WARNING, WARNING]);
});
