import { expect, test } from 'vitest';
import { emend } from '../support/cli';
import { folderWith } from '../support/folder';

/** Two warnings and a hint. */
const FILES = {
  'emend.json': { reader: false, rules: { grammar: 'hint' } },
  'a.md': 'We recieve the mail.\n\nRecieve it at noon.\n\nShe ate a apple.\n',
};

test.each([
  ['--fail-on warning', 1],
  ['--fail-on error', 0],
  ['--fail-on never', 0],
  ['--max-findings 3', 0],
  ['--max-findings 2', 1],
  ['--max-findings 2 --fail-on warning', 0],
])('%s gives %i, and every finding is still shown', (flags, expected) => {
  const { status, stdout } = emend(folderWith(FILES).root, ['check', ...flags.split(' ')]);
  expect([status, stdout]).toEqual([expected, expect.stringContaining('3 findings')]);
});

test('fix judges what it leaves in the same way', () => {
  const { root } = folderWith({ 'a.py': 'def f(total):\n    return totl\n' });
  const statusWith = (...flags: string[]) => emend(root, ['fix', '--quick', ...flags, '.']).status;
  expect([statusWith(), statusWith('--fail-on', 'error')]).toEqual([1, 0]);
});

test('--statistics counts by rule and by word', () => {
  const { root } = folderWith(FILES);
  expect(emend(root, ['check', '--statistics']).stdout).toContain(
    'By rule\n  2  spelling/typo\n  1  grammar/a-an\n\nBy word\n  2  recieve\n\n3 findings',
  );
  expect(JSON.parse(emend(root, ['check', '--statistics', '--format', 'json']).stdout).statistics).toEqual({
    rules: { 'spelling/typo': 2, 'grammar/a-an': 1 },
    words: { recieve: 2 },
  });
});
