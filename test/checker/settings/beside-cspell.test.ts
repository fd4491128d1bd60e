import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lint } from 'cspell';
import { describe, expect, test, vi } from 'vitest';
import { withForwardSlashes } from '../../../server/src/core/paths';
import { CASES } from './cspell-cases';
import { marked, plant, textsOf } from './planted';

const { root, cases, byCommand, byLibrary, expectFixesOnlyAtMarks } = plant(CASES);
vi.stubEnv('XDG_CONFIG_HOME', join(root, '.user'));

async function byCspell({ files, folder }) {
  const issues = [];
  const errors = [];
  const before = process.cwd();
  process.chdir(folder);
  try {
    const reporter = { issue: (issue) => issues.push(issue), error: (...cause) => errors.push(cause) };
    await lint(files['cspell.json']?.files ? [] : ['.'], { cache: false }, reporter);
  } finally {
    process.chdir(before);
  }
  expect(errors).toEqual([]);
  return marked(files, (name) =>
    issues
      .filter(({ uri }) => withForwardSlashes(relative(folder, fileURLToPath(uri))) === name)
      .map(({ offset, text }) => ({ start: offset, end: offset + text.length })),
  );
}

describe('cspell, the command and the library report the same planted words', () => {
  test.each(cases)('$name', async (project) => {
    const expected = await byCspell(project);
    expect(expected).toEqual(textsOf(project.files));
    expect(await byCommand(project)).toEqual(expected);
    expect(await byLibrary(project)).toEqual(expected);
  });
});

test('fix rewrites none of the words that cspell exempts', expectFixesOnlyAtMarks);
