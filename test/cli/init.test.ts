import { expect, test } from 'vitest';
import { emend } from '../support/cli';
import { folderWith } from '../support/folder';

test('init writes valid settings, and never overwrites them', () => {
  const folder = folderWith();
  expect(emend(folder.root, ['init']).status).toBe(0);
  expect(emend(folder.root, ['check'])).toMatchObject({ status: 0, stderr: '' });
  folder.write('emend.json', '// mine');
  expect([emend(folder.root, ['init']).status, folder.read('emend.json')]).toEqual([2, '// mine']);
});

test('--words adds the jargon, but neither a slip nor a habitual misspelling', () => {
  const folder = folderWith({
    'emend.json': '// mine\n{ "words": ["zorp"] }',
    'a.md': 'We recieve the mail. Each modlet has a name. It is a smal one.',
    'b.md': 'You recieve a reply. Each modlet has a name.',
  });
  emend(folder.root, ['init', '--words']);
  expect(folder.read('emend.json')).toBe('// mine\n{ "words": ["zorp", "modlet"] }');
});
