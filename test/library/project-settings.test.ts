import { expect, test, vi } from 'vitest';
import { createChecker } from '../../server/src/index';
import { folderWith } from '../support/folder';

const TEXT = 'We recieve it in a seperate box, and it is definately here.';

test("with a path, the project's settings hold under the checker's own, as they are at each call", async () => {
  const onWarning = vi.fn();
  const checker = await createChecker({ reader: false, words: ['seperate'], onWarning });
  const folder = folderWith({ 'cspell.json': { words: ['recieve'], ignorePaths: ['old'], caseSensitive: true } });
  const corrected = async (path?: string) => (await checker.correct(TEXT, { path: path && folder.path(path) }))[0].text;

  expect(await corrected()).toBe('We receive it in a seperate box, and it is definitely here.');
  expect(await corrected('a.md')).toBe('We recieve it in a seperate box, and it is definitely here.');
  expect(await corrected('old/a.md')).toBe(TEXT);
  expect(onWarning.mock.calls).toEqual([[expect.stringContaining('caseSensitive')]]);
  folder.write('emend.json', { words: ['definately'] });
  expect(await corrected('a.md')).toBe(TEXT);
  await expect(checker.check(TEXT, { path: 1 as never })).rejects.toThrow('The path must be');
});
