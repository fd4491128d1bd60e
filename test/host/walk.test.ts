import { symlinkSync } from 'node:fs';
import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { GitIgnore } from '../../server/src/host/git/ignore';
import { walkFiles } from '../../server/src/host/walk';
import { folderWith } from '../support/folder';

function walked(folder, from = '.', options = {}) {
  const names = [...walkFiles(folder.path(from), undefined, options)].map((path) => relative(folder.root, path));
  return names.filter((name) => !name.endsWith('.gitignore'));
}

const FILES = {
  '.gitignore': '\uFEFF*.log\r\n/build/\r\n',
  '.git/info/exclude': 'private.md',
  '.github/a.md': '',
  'private.md': '',
  'a.log': '',
  'build/a.md': '',
  'node_modules/a.md': '',
  'src/.gitignore': '!keep.log',
  'src/build/a.md': '',
  'src/keep.log': '',
  'src/other.log': '',
};

test('ignore files apply from the repository’s root down, and links are not followed', () => {
  const folder = folderWith(FILES);
  symlinkSync('..', folder.path('src/loop'));
  expect(walked(folder)).toEqual(['.github/a.md', 'src/build/a.md', 'src/keep.log']);
  expect(walked(folder, 'src')).toEqual(['src/build/a.md', 'src/keep.log']);
});

test('an ignored folder is walked when it is asked for', () => {
  expect(walked(folderWith(FILES), 'build')).toEqual(['build/a.md']);
});

test('an ignore file that runs away is left out', () => {
  const name = `${'a/'.repeat(40)}c`;
  const folder = folderWith({ '.gitignore': `${'**/a/'.repeat(20)}b`, [name]: '' });
  const warnings = [];
  expect(walked(folder, '.', { gitIgnore: new GitIgnore((message) => warnings.push(message)) })).toEqual([name]);
  expect(warnings).toEqual([expect.stringContaining('takes too long')]);
});
