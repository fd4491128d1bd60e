import { describe, expect, test } from 'vitest';
import { compileForeignPattern } from '../../../server/src/checker/settings/others/foreign-pattern';
import { CODESPELL_CASES, TYPOS_CASES } from './other-checkers-cases';
import { plant, textsOf } from './planted';
import { project } from './project';

describe.each([
  ['typos', TYPOS_CASES],
  ['codespell', CODESPELL_CASES],
])('the settings of %s', (_, byName) => {
  const { cases, byCommand, byLibrary, expectFixesOnlyAtMarks } = plant(byName);

  test.each(cases)('$name', async (planted) => {
    expect(await byCommand(planted)).toEqual(textsOf(planted.files));
    expect(await byLibrary(planted)).toEqual(textsOf(planted.files));
  });

  test('hold for fix', expectFixesOnlyAtMarks);
});

test.each([
  ['rust', String.raw`(?i)\bid\-[[:xdigit:]]+`, 'an ID-0aF!', 'ID-0aF'],
  ['rust', String.raw`\p{Greek}+\pN\x{21}`, 'a αβ1!', 'αβ1!'],
  ['rust', '(?x) a \\s b # why\n c', 'a bc', 'a bc'],
  ['rust', String.raw`\<\w+\z`, 'le café', 'café'],
  ['rust', String.raw`one\n.*`, 'one\r\ntwo\r\nthree', 'one\r\ntwo'],
  ['python', String.raw`(?P<q>["'])[^\"]{,3}(?P=q)`, `say 'abc'`, `'abc'`],
  ['python', String.raw`\A{[]\w-]+}`, '{a-]é}', '{a-]é}'],
  ['python', String.raw`[\w-.]+\#`, 'a b-c.d#', 'b-c.d#'],
])('the %s pattern %s', (syntax, written, text, matched) => {
  expect(text.match(compileForeignPattern(written, syntax))).toEqual([matched]);
});

test('a fault is a warning at its place, and the rest still counts', () => {
  const { settings, faults, resolver } = project({
    'typos.toml':
      '# extend-ignore-re = ["("]\n[default]\nextend-ignore-re = ["ok", "("]\n[default.extend-words]\nzorp = "zorp"\nfrob = 1\n',
    '.codespellrc': '[codespell]\nignore-words = gone.txt\nignore-words-list = blat\nno value\n',
  });
  expect(settings('a.md').prose.ignoredWords).toEqual(['blat', 'zorp']);
  expect(faults()).toEqual([
    ['.codespellrc', 'no value', 'Expected "key = value".'],
    ['.codespellrc', 'ignore-words', expect.stringContaining('gone.txt')],
    ['typos.toml', 'frob', '"default.extend-words.frob" must be a string.'],
    ['typos.toml', '"("', expect.stringContaining('Unterminated group')],
  ]);
  expect(resolver.faults().map(({ severity }) => severity)).toEqual(Array(4).fill('warning'));
});

test('a key that changes what is checked, and is not followed, gets one note', () => {
  const { settings, faults } = project({
    '_typos.toml': '[files]\nignore-vcs = false\nignore-global = false\n',
    'setup.cfg': '[codespell]\nregex = [a-z]+\nquiet-level = 3\n',
  });
  settings('a.md');
  settings('x/b.py');
  expect(faults()).toEqual([
    ['setup.cfg', 'regex', expect.stringContaining('does not follow "regex"')],
    ['_typos.toml', 'ignore-vcs', expect.stringContaining('--no-ignore')],
  ]);
});

test('a manifest that only depends on them has no settings, and hides none further up', () => {
  const { settings, faults } = project({
    '_typos.toml': '[default.extend-words]\nzorp = "zorp"\n',
    'x/pyproject.toml': '[tool.poetry.dependencies]\ntypos = "1"\ncodespell = { version = "2" }\nbroken',
  });
  expect(settings('x/a.md').prose.ignoredWords).toEqual(['zorp']);
  expect(faults()).toEqual([]);
});

test('emend.json extends settings that are kept elsewhere, and their paths count from it', () => {
  const { settings, resolver, folder } = project({
    'emend.json': { extends: ['.github/typos.toml', 'ci/codespell.cfg'] },
    '.github/typos.toml': '[files]\nextend-exclude = ["/old"]\n',
    'ci/codespell.cfg': '[codespell]\nignore-words = ci/words\n',
    'ci/words': 'zorp\n',
  });
  expect(settings('a.md').prose.ignoredWords).toEqual(['zorp']);
  expect(resolver.isIgnored(folder.path('old'), true)).toBe(true);
});

test("the words of cspell's editor extension count, and its switch does not", () => {
  const { settings } = project({ '.vscode/settings.json': '{ "cSpell.enabled": false, "cSpell.words": ["zorp"], }' });
  expect(settings('a.md').prose).toMatchObject({ words: ['zorp'], rules: new Map() });
});

test("quotes and trailing comments are no part of codespell's lists", () => {
  const { settings, resolver, folder } = project({
    '.codespellrc': '[codespell]\r\nignore-words-list = "zorp,frob" # ours, mostly\r\nskip = \'*.txt\' ; data\r\n',
  });
  expect(settings('a.md').prose.ignoredWords).toEqual(['zorp', 'frob']);
  expect(resolver.isIgnored(folder.path('a.txt'))).toBe(true);
});
