import { expect, test } from 'vitest';
import { emend, found } from '../support/cli';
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
    'a.md': 'We recieve the mail. We ship one modlet a week. It is a smal one.',
    'b.md': 'You recieve a reply. We ship one modlet a week.',
  });
  emend(folder.root, ['init', '--words']);
  expect(folder.read('emend.json')).toBe('// mine\n{ "words": ["zorp", "modlet"] }');
});

test('--words leaves a word that may be misspelt to the user, however often it is used', () => {
  const text = 'Such quandries are common. This step is not nessecary.';
  const folder = folderWith({ 'a.md': text, 'b.md': text });
  expect(emend(folder.root, ['init', '--words', '--quick']).stdout).toContain('quandries');
  expect(JSON.parse(folder.read('emend.json')).words).toEqual([]);
});

test('init offers a baseline, and with one only new mistakes fail', () => {
  const folder = folderWith({ 'a.md': 'We recieve the mail.\n' });
  expect(emend(folder.root, ['init']).stdout).toContain('emend init --baseline');
  expect(emend(folder.root, ['init', '--baseline', '--quick']).status).toBe(0);
  folder.write('b.md', 'You recieve a reply.\n');
  expect(found(folder.root, [])).toEqual({ status: 1, places: ['b.md:1'] });
});
