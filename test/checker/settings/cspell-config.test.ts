import { existsSync, symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CSPELL_SCHEMA } from '../../../server/src/checker/settings/cspell/schema';
import { matchSpans } from '../../../server/src/checker/settings/patterns';
import { checker, firstFixes } from '../../support/checking';
import { assertProperty } from '../../support/property';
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

test.each([
  ['cspell.config.js', "import { defineConfig } from 'cspell';\nexport default defineConfig({ 'words': [`zorp`] });"],
  ['cspell.config.mjs', "export const words = ['zo' + 'rp'];\nconst base = { words };\nexport default { ...base };"],
  [
    'cspell.config.cjs',
    "#!/usr/bin/env node\nconst { defineConfig } = require('cspell');\nmodule.exports = defineConfig({ words: [String.raw`zorp`] })",
  ],
  [
    'cspell.config.ts',
    "import type { Settings } from 'a'\nconst config: Readonly<a.Settings> = { import: [], words: ['zorp'] as const }\nexport default config",
  ],
  [
    '.config/cspell.config.mts',
    "import { type S } from 'a';\nexport default { words: ['zorp'] as string[] } satisfies Partial<Pick<S, 'words'>>;",
  ],
  [
    'cspell.config.mjs',
    "const by = { names: ['zorp'] };\nconst all = { words: Object.values(by).flat() };\nexport { all as default };",
  ],
  ['cspell.config.toml', '\uFEFFwords = [\r\n  "zorp", # ours\r\n]\r\n'],
])('%s is read as data', (name, content) => {
  const { settings, faults } = project({ [name]: content });
  expect(settings('a.md').prose.words).toEqual(['zorp']);
  expect(faults()).toEqual([]);
});

test.each([
  ["export default { words: ['zorp', ...read('more'), 1] };", ['zorp'], ["read('more')", '1']],
  ["const config = { words: ['zorp'] };\nconfig.words.pop();\nexport default config;", [], ['config.words.pop();']],
  ["export default async () => ({ words: ['zorp'] });", [], ["async () => ({ words: ['zorp'] })"]],
  ['const a = [b];\nconst b = [a];\nexport default { words: a };', [], ['']],
  ['export default {', [], ['']],
  ["import { preset } from 'a';\nexport default preset({ words: ['zorp'] });", ['zorp'], ['preset']],
  ["export { default } from './cspell.config.mjs';", [], ["export { default } from './cspell.config.mjs';"]],
])('what is not plain data in %j is pointed out', (content, words, places) => {
  const { settings, faults } = project({ 'cspell.config.mjs': content });
  expect(settings('a.md').prose.words).toEqual(words);
  expect(faults().map(([, place]) => place)).toEqual(places);
});

test('a fault in TOML is reported at its place', () => {
  const { settings, faults } = project({
    'cspell.config.toml':
      '[[overrides]]\nfilename = "a"\nenabled = true\n[[overrides]]\nfilename = "b"\nenabled = "no"\n',
    'x/cspell.config.toml': 'words = [oops]\n',
  });
  settings('x/a.md');
  expect(faults()).toEqual([
    ['cspell.config.toml', 'enabled', '"overrides.1.enabled" must be true or false.'],
    ['x/cspell.config.toml', 'oops]', expect.stringContaining('Invalid TOML')],
  ]);
});

test('each key that changes what is checked, and is not followed, gets one note', () => {
  const { settings, resolver, faults } = project({
    'cspell.json': {
      version: '0.2',
      useGitignore: true,
      numSuggestions: 3,
      caseSensitive: true,
      import: ['dict-xx', 'dict-gone', 'scripted/index.js'],
      dictionaries: ['softwareTerms', 'django', '!php'],
      overrides: [{ filename: '*.py', caseSensitive: true, dictionaries: ['python'] }],
    },
    'x/cspell.json': {},
    'node_modules/scripted/index.js': 'export default { words: one(), ignorePaths: two() };',
    'node_modules/dict-xx/package.json': { exports: './ext.json' },
    'node_modules/dict-xx/ext.json': {
      caseSensitive: true,
      dictionaries: ['xx'],
      dictionaryDefinitions: [{ name: 'xx', path: 'xx.trie.gz' }],
    },
  });
  for (const name of ['a.md', 'a.py', 'x/a.py']) settings(name);
  expect(faults()).toEqual([
    ['cspell.json', '"caseSensitive"', expect.stringContaining('Emend does not follow "caseSensitive".')],
    ['cspell.json', '"dict-gone"', 'It is not installed, so dict-gone is passed over.'],
    ['cspell.json', '"scripted/index.js"', expect.stringContaining('never runs')],
    [
      'cspell.json',
      expect.stringContaining('django'),
      `Emend uses its own word lists in place of cspell's "django", "python".`,
    ],
    ['cspell.json', '"dict-xx"', 'Emend reads word lists, but not compiled tries, so "xx" is passed over.'],
  ]);
  expect(resolver.faults().map(({ severity }) => severity)).toEqual(Array(5).fill('information'));
});

test("a package's terms are accepted, but an everyday word among them can still be the wrong one", async () => {
  const { settings } = project({
    'cspell.json': { import: 'terms/ext.json' },
    'node_modules/terms/ext.json': {
      dictionaries: ['a'],
      dictionaryDefinitions: [{ name: 'a', words: ['then', 'Recieve'] }],
    },
  });
  const text = 'We recieve it. It is faster then mine.';
  const { findings } = await checker.check({ text, language: 'markdown', settings: settings('a.md') });
  expect(firstFixes(text, findings)).toBe('We recieve it. It is faster than mine.');
});

test('a package that is linked into place finds those beside its original', () => {
  const { settings, folder } = project({
    'cspell.json': { import: 'ours/ext.json' },
    'node_modules/.pnpm/ours/node_modules/ours/ext.json': { import: 'theirs/ext.json' },
    'node_modules/.pnpm/ours/node_modules/theirs/ext.json': { words: ['zorp'] },
  });
  symlinkSync(folder.path('node_modules/.pnpm/ours/node_modules/ours'), folder.path('node_modules/ours'), 'junction');
  expect(settings('a.md').prose.words).toEqual(['zorp']);
});

test('the folder that the command runs in adds its settings, and gives `files`', () => {
  const files = {
    '.git/HEAD': '',
    'cspell.json': { words: ['root'], files: ['docs/**'] },
    'pkg/cspell.json': { words: ['package'] },
    'pkg/x/cspell.json': { words: ['nearest'] },
  };
  const { resolver, settings, folder } = project(files);
  expect(settings('pkg/x/a.md').prose.words).toEqual(['root', 'nearest']);
  expect(resolver.isLeftOut(folder.path('pkg/x/a.md'))).toBe(true);
  resolver.configure({ workingFolder: folder.path('pkg') });
  expect(settings('pkg/x/a.md').prose.words).toEqual(['root', 'package', 'nearest']);
  expect(resolver.isLeftOut(folder.path('pkg/x/a.md'))).toBe(false);
});

test('emend.json wins over the cspell file beside it, and loses to a nearer one', () => {
  const { settings } = project({
    'cspell.json': { language: 'en-GB' },
    'emend.json': { dialect: 'canadian' },
    'a/cspell.json': { words: ['zorp'] },
    'b/cspell.json': { language: 'en-US' },
  });
  expect(['a/a.md', 'b/a.md'].map((name) => settings(name).prose.dialect)).toEqual(['canadian', 'american']);
});

test('values of the wrong shape are faults, wherever they stand, and never stop a check', () => {
  const { resolver, settings, folder } = project({});
  const keys = Object.keys({
    ...CSPELL_SCHEMA.properties,
    name: 0,
    path: 0,
    pattern: 0,
    filename: 0,
    glob: 0,
    locale: 0,
  });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, 1, true, '', 'a', '!a', '*', '/(/', '../', './', '${cwd}'),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...keys), tie('value'), { maxKeys: 6 }),
    ),
  }));
  const section = fc.dictionary(fc.constantFrom(...keys), value, { minKeys: 8 });
  assertProperty(
    fc.property(section, section, (top, inner) => {
      const overrides = [1, { ...inner, filename: '*' }];
      folder.write('cspell.json', {
        overrides,
        languageSettings: [null, inner],
        ...top,
        words: [2, 'zorp'],
        ignorePaths: [],
      });
      resolver.configure({});
      resolver.isLeftOut(folder.path('a.md'));
      expect(settings('a.md').prose.words).toContain('zorp');
      expect(resolver.faults().filter(({ message }) => /undefined|not a function/.test(message))).toEqual([]);
    }),
    300,
  );
});
