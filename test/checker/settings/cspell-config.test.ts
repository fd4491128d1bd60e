import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { matchSpans } from '../../../server/src/checker/settings/patterns';
import { project } from './project';

test.each([
  ['cspell.json', '// ours\n{ "version": "0.2", "words": ["zorp"], }'],
  ['.vscode/cSpell.json', { words: ['zorp'] }],
  ['.config/cspell.yaml', 'words:\r  - zorp\r'],
  ['cspell.config.yml', '\uFEFFwords: [zorp]\nignoreWords:\n'],
  ['package.json', { name: 'a', cspell: { words: ['zorp'] } }],
])('%s is found from a subfolder', (name, content) => {
  const { settings, faults } = project({ [name]: content, 'sub/package.json': { name: 'b' } });
  expect(settings('sub/a.md').prose.words).toEqual(['zorp']);
  expect(faults()).toEqual([]);
});

test('words, flagged words, paths, patterns, word lists, imports and overrides carry over', () => {
  const { settings, resolver, folder, faults } = project({
    'cspell.json': {
      import: ['./shared/base.yaml'],
      language: 'en-GB',
      words: ['Zorp', '!banned'],
      ignoreWords: ['xyzzy'],
      flagWords: ['hte->the', 'colour: color, hue'],
      ignorePaths: ['*.snap', '/dist/**'],
      ignoreRegExpList: ['ticket', '/ id \\d+ # an id/gx'],
      dictionaries: ['team', 'softwareTerms'],
      overrides: [{ filename: '**/us/**', language: 'en_US', words: ['stateside'] }],
    },
    'shared/base.yaml': [
      'import: ../cspell.json',
      'patterns: [{ name: ticket, pattern: "abc-[a-z]+" }]',
      'dictionaryDefinitions: [{ name: team, path: team.txt }, { name: unused, words: [never] }]',
    ].join('\n'),
    'shared/team.txt': '# names\n*frob*\n',
  });
  const { prose, ignorePatterns } = settings('a.md');
  expect(prose).toMatchObject({ dialect: 'british', words: ['Zorp', 'frob'], ignoredWords: ['xyzzy', 'zorp', 'frob'] });
  expect(Object.fromEntries(prose.forbiddenWords)).toEqual({ banned: [], hte: ['the'], colour: ['color', 'hue'] });
  expect(matchSpans(ignorePatterns, 'ABC-def id12')).toEqual([
    { start: 0, end: 7 },
    { start: 8, end: 12 },
  ]);
  expect(settings('us/a.md').prose).toMatchObject({ dialect: 'american', words: ['Zorp', 'frob', 'stateside'] });
  const ignored = ['a/b.snap', 'dist/a.md', 'a/dist/a.md'].map((name) => resolver.isIgnored(folder.path(name)));
  expect(ignored).toEqual([true, true, false]);
  expect(faults()).toEqual([]);
});

test.each([
  ['en', 'any'],
  ['en-US,en-GB', 'any'],
  ['de, en-AU', 'australian'],
])('language %s is the dialect %s', (language, dialect) => {
  expect(project({ 'cspell.json': { language } }).settings('a.md').prose.dialect).toBe(dialect);
});

test('emend.json adds to cspell’s settings and wins over them', () => {
  const { settings } = project({
    'cspell.json': { language: 'en-GB', words: ['old'] },
    'emend.json': { dialect: 'any', words: ['new'] },
  });
  expect(settings('a.md').prose).toMatchObject({ dialect: 'any', words: ['old', 'new'] });
});

test('a workspace’s code is never run', () => {
  const script = `require('node:fs').writeFileSync(__dirname + '/ran', ''); module.exports = { words: ['run'] };`;
  const { settings, resolver, folder } = project({
    'cspell.json': { import: ['./cspell.config.cjs', '@cspell/dict-de-de/cspell-ext.json'] },
    'cspell.config.cjs': script,
  });
  expect(settings('a.md').prose.words).toEqual([]);
  expect(existsSync(folder.path('ran'))).toBe(false);
  expect(resolver.faults().map(({ severity }) => severity)).toEqual(['information', 'information']);
});

test('a fault in YAML is reported at its place', () => {
  const { settings, faults } = project({ 'cspell.yaml': 'import: ./gone.json\nwords:\n  - fine\n  - [nested]\n' });
  expect(settings('a.md').prose.words).toEqual(['fine']);
  expect(faults()).toEqual([
    ['cspell.yaml', '[nested]', '"words.1" must be a string.'],
    ['cspell.yaml', './gone.json', 'There is no file ./gone.json.'],
  ]);
});
