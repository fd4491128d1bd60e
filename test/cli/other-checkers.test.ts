import { expect, test } from 'vitest';
import { emend } from '../support/cli';
import { folderWith } from '../support/folder';

const WRONG = 'We recieve the mail.\n';

test("a file that cspell's `files` leaves out is checked by name, or with --no-ignore", () => {
  const { root } = folderWith({ 'cspell.json': { files: ['docs/**'] }, 'docs/a.md': 'Fine.\n', 'b.md': WRONG });
  const statuses = [['.'], ['b.md'], ['--no-ignore', '.']].map(
    (args) => emend(root, ['check', '--quick', ...args]).status,
  );
  expect(statuses).toEqual([0, 1, 1]);
});

test("notes and other tools' faults are told once, and fail no run", () => {
  const { root } = folderWith({
    'cspell.json': { caseSensitive: true },
    '_typos.toml': '[default]\nextend-ignore-re = ["("]\n',
    'a.md': 'Fine.\n',
    'x/cspell.json': {},
    'x/a.py': '# Fine.\n',
  });
  const { status, stderr } = emend(root, ['check', '--quick', '.']);
  expect(status).toBe(0);
  expect(emend(root, ['detect', 'a.md']).status).toBe(0);
  expect(stderr.match(/\S+ (?:warning|information)/g)!.sort()).toEqual([
    '_typos.toml:2:21: warning',
    'cspell.json:2:3: information',
  ]);
});

test('the cache follows a dictionary that only a comment switches on', () => {
  const folder = folderWith({
    'cspell.json': { dictionaryDefinitions: [{ name: 'team', path: 'team.dic' }] },
    'team.dic': 'recieve\n',
    'a.md': `<!-- cspell:dictionaries team -->\n\n${WRONG}`,
  });
  const run = () => emend(folder.root, ['check', '--quick', '--cache', 'a.md']).status;
  expect(run()).toBe(0);
  folder.write('team.dic', 'other\n');
  expect(run()).toBe(1);
});
