import { expect, test } from 'vitest';
import { ProjectFiles } from '../../server/src/host/project-files';
import { folderWith } from '../support/folder';

test('a file’s project is its repository, or else a folder that was opened', () => {
  const { path } = folderWith({ 'repo/.git/HEAD': '', 'repo/.gitignore': 'built/\n*.gen.py' });
  const files = new ProjectFiles(() => ['repo/src', 'repo/built/copy', 'loose', 'loose/sub'].map(path));
  expect(files.rootOf(path('repo/src/a.py'))).toBe(path('repo'));
  expect(files.rootOf(path('repo/built/copy/a.py'))).toBe(path('repo/built/copy'));
  expect(files.rootOf(path('loose/sub/a.py'))).toBe(path('loose'));
  expect(files.rootOf(path('a.py'))).toBeUndefined();

  const names = ['repo/a.gen.py', 'repo/built/', 'loose/node_modules/a.js', 'repo/built/copy/a.py', 'repo/a.py'];
  expect(names.map((name) => files.isIgnored(path(name)))).toEqual([true, true, true, false, false]);
});
