import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { properties } from '../../../emend.schema.json';
import { applyOptions } from '../../../server/src/checker/settings/options';
import { matchSpans } from '../../../server/src/checker/settings/patterns';
import { DEFAULT_SETTINGS, isEnabled, severityOf } from '../../../server/src/checker/settings/settings';
import { assertValidOptions } from '../../../server/src/checker/settings/validate';
import { packModel } from '../../../server/src/ngram/model-file';
import { train } from '../../../server/src/ngram/train';
import { corpusOf } from '../../ngram/support';
import { project } from './project';

describe('precedence', () => {
  test('the nearest file wins, over the user’s file, the editor and the defaults', () => {
    const { settings } = project(
      {
        'emend.json': { dialect: 'british', strings: false },
        'sub/emend.json': { dialect: 'canadian' },
        'user/emend.json': { dialect: 'american', sensitivity: 2 },
      },
      { editor: { dialect: 'australian', sensitivity: 3, comments: false, strings: null, neural: { endpoint: 'x' } } },
    );
    expect(settings('a.md')).toMatchObject({ prose: { dialect: 'british', sensitivity: 2 }, strings: false });
    expect(settings('sub/deep/a.md')).toMatchObject({ prose: { dialect: 'canadian' }, strings: true, comments: false });
  });

  test('flags win over files', () => {
    const { settings } = project({ 'emend.json': { profile: 'ocr' } }, { flags: { profile: 'speech' } });
    expect(settings('a.md').prose.profile).toBe('speech');
  });

  test('extends starts from another file, and a cycle is a fault', () => {
    const { settings, faults } = project({
      'emend.json': { words: ['outer'], dialect: 'british', extends: 'sub/emend.json' },
      'sub/emend.json': { extends: '../emend.json', words: ['inner'] },
    });
    expect(settings('sub/a.md').prose).toMatchObject({ words: ['outer', 'inner'], dialect: 'british' });
    expect(faults()).toEqual([['emend.json', '"sub/emend.json"', 'emend.json extends itself.']]);
  });

  test('overrides apply by glob, and like files share one object', () => {
    const { settings } = project({
      'emend.json': { overrides: [{ files: ['docs/**', '!*.txt'], dialect: 'british', language: 'mdx' }] },
    });
    expect(settings('docs/a.md')).toMatchObject({ prose: { dialect: 'british' }, language: 'mdx' });
    expect(settings('docs/a.txt').prose.dialect).toBe('any');
    expect(settings('docs/a.md')).toBe(settings('docs/deep/b.md'));
  });

  test('a rule’s switch and severity win over its category’s', () => {
    const rules = { grammar: 'off', 'grammar/a': 'error', spelling: 'hint' };
    const settings = project({ 'emend.json': { rules } }).settings('a.md');
    const enabled = (id, enabledByDefault) => isEnabled(settings, { id, category: id.split('/')[0], enabledByDefault });
    expect([enabled('grammar/a', false), enabled('grammar/b', true), enabled('spelling/c', false)]).toEqual([
      true,
      false,
      false,
    ]);
    expect(severityOf(settings, { rule: 'grammar/a', category: 'grammar' })).toBe('error');
    expect(severityOf(settings, { rule: 'spelling/c', category: 'spelling' })).toBe('hint');
  });

  test('the schema’s defaults are the real ones', () => {
    const defaults = Object.entries(properties).flatMap(([key, value]) =>
      'default' in value ? [[key, value.default]] : [],
    );
    expect(applyOptions(DEFAULT_SETTINGS, Object.fromEntries(defaults))).toEqual(DEFAULT_SETTINGS);
  });
});

describe('words', () => {
  test('the user’s, the project’s and other roots’ words are merged', () => {
    const { settings, resolver, folder } = project({
      'user/words.txt': '# mine\nmine\n',
      'a/emend.json': { words: ['cafe\u0301'], wordLists: ['list.txt'], forbiddenWords: ['utilise->use, employ'] },
      'a/list.txt': Buffer.from('\uFEFFlisted # why\r\n!banned\r\n', 'utf16le'),
      'b/emend.json': { words: ['other'] },
    });
    resolver.configure({ userFolder: folder.path('user'), roots: [folder.path('a'), folder.path('b')] });
    const { words, forbiddenWords } = settings('a/x.md').prose;
    expect(words).toEqual(['mine', 'café', 'listed', 'other']);
    expect(Object.fromEntries(forbiddenWords)).toEqual({ utilise: ['use', 'employ'], banned: [] });
    expect(resolver.isIgnored(folder.path('a/list.txt'))).toBe(true);
  });
});

describe('grammars and models', () => {
  const files = {
    'emend.json': { grammars: { '*.calc': 'g.ecfg' }, models: [{ path: 'w' }, { path: 'c', language: 'eo' }] },
    'g.ecfg': 'S -> "a"',
    w: packModel(train(corpusOf(['ab'])), 'word'),
    c: packModel(train(corpusOf(['ab'])), 'character'),
  };

  test('are read for the files that they apply to', () => {
    const { settings } = project(files);
    expect(settings('deep/a.calc').grammar.text).toBe('S -> "a"');
    expect(settings('a.md').prose.models).toMatchObject([{ weight: 0.3 }]);
    expect(settings('a.md').detectionModels).toMatchObject([{ language: 'eo' }]);
    expect(settings('a.md').grammar).toBeUndefined();
  });

  test('are not read in an untrusted workspace', () => {
    expect(project(files, { trusted: false }).settings('a.calc')).toEqual(DEFAULT_SETTINGS);
  });
});

describe('ignored paths', () => {
  test.each([
    ['vendor/lib/a.md', true],
    ['src/vendor/a.md', true],
    ['top.md', true],
    ['src/top.md', false],
    ['docs/a.gen.md', true],
    ['docs/keep.gen.md', false],
    ['vendored.md', false],
  ])('%s: %s', (name, ignored) => {
    const { resolver, folder } = project({
      'emend.json': { ignorePaths: ['vendor/', '/top.md', 'docs/*.{gen,out}.md', '!keep.*'] },
      'vendor/lib/emend.json': {},
    });
    expect(resolver.isIgnored(folder.path(name))).toBe(ignored);
  });
});

test('sensitivity is a named step or a number, and the reader can be switched off, also for some files', () => {
  const overrides = ['low', 'normal', 3, 'loud'].map((sensitivity) => ({ files: `${sensitivity}.md`, sensitivity }));
  const { settings, faults } = project(
    {
      'emend.json': { overrides: [...overrides, { files: '*.txt', reader: false }] },
    },
    { editor: { sensitivity: 'high' } },
  );
  const names = ['low.md', 'normal.md', '3.md', 'loud.md'];
  expect(names.map((name) => settings(name).prose.sensitivity)).toEqual([0.5, 1, 3, 2]);
  expect([settings('a.md').prose.reader, settings('a.txt').prose.reader]).toEqual([true, false]);
  expect(faults().map(([, , message]) => message)).toEqual([
    '"overrides.3.sensitivity" must be one of "low", "normal", "high".',
  ]);
});

describe('a bad file', () => {
  test('gets a fault at each bad value, and the rest still counts', () => {
    const { settings, faults } = project(
      {
        'emend.json': {
          dialect: 'klingon',
          words: [7, 'kept'],
          neural: { endpoint: 'http://127.0.0.1:1' },
          sensitivity: 99,
          rules: { 'grammar/nope': 'off', spelling: 'loud' },
          ignorePatterns: ['(', 'fine'],
          wordLists: ['missing.txt'],
          overrides: [{ strings: false }],
        },
      },
      { isRule: () => false },
    );
    expect(settings('a.md')).toMatchObject({ prose: { dialect: 'any', words: ['kept'] }, ignorePatterns: [/fine/gm] });
    expect(settings('a.md').strings).toBe(true);
    expect(Object.fromEntries(faults().map(([, marked, message]) => [marked.split('\n')[0], message]))).toEqual({
      '"klingon"': '"dialect" must be one of "any", "american", "british", "canadian", "australian".',
      '7': '"words.0" must be a string.',
      '"neural"': 'Unknown setting "neural".',
      '99': '"sensitivity" must be at most 10.',
      '"grammar/nope"': 'Unknown rule "grammar/nope".',
      '"loud"': expect.stringContaining('must be one of "off", "on"'),
      '"("': expect.stringContaining('Unterminated group'),
      '"missing.txt"': expect.stringContaining('no such file'),
      '{': '"overrides.0" needs "files".',
    });
  });

  test.each([
    ['{\r\n  "words": ["kept"]\r\n  "dialect": "british"\r\n}', 'Comma expected.', 3],
    ['["kept"]', 'The settings must be an object.', 1],
    ['{"__proto__": {"dialect": "british"}}', 'Unknown setting "__proto__".', 1],
    ['['.repeat(100_000), 'It is nested too deeply.', 1],
    ['\0\0\0\0\0\0\0\0', expect.stringContaining('it is binary'), 1],
  ])('is reported on its line: %#', (text, message, line) => {
    const { settings, resolver } = project({ 'emend.json': text });
    settings('a.md');
    expect(resolver.faults()).toMatchObject([{ message, line }]);
  });

  test('a pattern or glob that runs away is left out and reported', () => {
    const glob = `${'*a'.repeat(20)}*b`;
    const { settings, resolver, folder, faults } = project({
      'emend.json': { ignorePatterns: ['(a+)+$', '!'], ignorePaths: [glob] },
    });
    expect(matchSpans(settings('a.md').ignorePatterns, `${'a'.repeat(50)}!`)).toEqual([{ start: 50, end: 51 }]);
    expect(resolver.isIgnored(folder.path('a'.repeat(80)))).toBe(false);
    expect(faults().map(([, marked]) => marked)).toEqual(['"(a+)+$"', `"${glob}"`]);
  });

  test('the library’s options are refused by name', () => {
    expect(() => assertValidOptions({ weights: { edit: -1 } })).toThrow('"weights.edit" must be above 0.');
    expect(() => assertValidOptions({ dialect: undefined, words: ['a'] })).not.toThrow();
  });
});

test('refresh notices files that appear, change and go, and no others', () => {
  const { settings, resolver, folder } = project({ 'sub/a.md': '' });
  const words = () => (resolver.refresh(), settings('sub/a.md').prose.words);
  expect(words()).toEqual([]);
  folder.write('sub/b.md', '');
  expect(resolver.refresh()).toBe(false);
  folder.write('sub/emend.json', { wordLists: ['list.txt'] });
  expect(words()).toEqual([]);
  folder.write('sub/list.txt', 'one');
  expect(words()).toEqual(['one']);
  folder.write('user/words.txt', 'mine');
  expect(words()).toEqual(['mine', 'one']);
  rmSync(folder.path('sub/emend.json'));
  expect(words()).toEqual(['mine']);
});
