import { gzipSync } from 'node:zlib';
import { BOTH_EXEMPT, EXEMPT, ONE_OF_EACH, REPORTED } from './planted';

const inFile = (name: string, content: unknown) => ({ [name]: content, 'a.md': ONE_OF_EACH });
const under = (settings: object, text: string) => ({ 'cspell.json': settings, 'a.md': text });
const commented = (comment: string, text: string, settings = {}) => under(settings, `<!-- ${comment} -->\n\n${text}`);
const dictionary = (name: string, words: string[]) => ({ name, words });

/** Each is a project. cspell runs in it with no arguments if it has `files`, and on `.` otherwise. */
export const CASES: Record<string, Record<string, unknown>> = {
  words: under({ words: ['Recieve'], userWords: ['seperate'] }, BOTH_EXEMPT),
  'a hyphenated word': under({ ignoreWords: ['on-recieve'] }, `The on-recieve hook runs first.\n\n${REPORTED}`),
  'a name of several words': {
    'cspell.json': { words: ['recievemail', 'seperate_box'] },
    'a.py': 'recieveMail = 1\nmy_seperate_box = 2\n«definately»_here = 3\n',
  },
  flagWords: under(
    { words: ['blacklist'], flagWords: ['blacklist', 'color'], ignoreWords: ['color'] },
    'The «blacklist» has a color.\n',
  ),
  'flagWords that ask for a case': under({ flagWords: ['github->GitHub'] }, 'It is on GitHub, or on «github».\n'),
  'flagWords with capitals': under({ flagWords: ['Github'] }, 'It is on GitHub, on «Github» or on github.\n'),
  language: under({ language: 'en-US' }, 'The color is the same «colour» as before.\n'),
  allowCompoundWords: {
    'cspell.json': { overrides: [{ filename: 'a.md', allowCompoundWords: true }] },
    'a.md': 'Please read thisfile first.\n',
    'b.md': 'Please read «thisfile» first.\n',
  },
  minWordLength: under({ minWordLength: 8 }, ONE_OF_EACH),
  unknownWords: under({ unknownWords: 'report-flagged', flagWords: ['blacklist'] }, 'We recieve the «blacklist».\n'),

  'package.json': inFile('package.json', { cspell: { words: ['recieve'] } }),
  'package.json comes first': {
    ...inFile('package.json', { cspell: { words: ['recieve'] } }),
    'cspell.json': { words: ['seperate'] },
  },
  YAML: inFile('.config/cspell.yaml', 'words: [recieve]\n'),
  TOML: inFile('cspell.config.toml', '[[overrides]]\nfilename = "*.md"\nwords = ["recieve"]\n'),
  'an ES module': inFile('cspell.config.mjs', 'const words = ["recieve"];\nexport default { words: [...words] };\n'),
  CommonJS: inFile('cspell.config.cjs', "'use strict';\nmodule.exports = { ignoreRegExpList: [/rec\\w+/g] };\n"),

  'a module that builds on others': {
    'cspell.config.cjs':
      "const base = require('preset');\nmodule.exports = { ...base, words: [...(base.words ?? []), ...require('./more.json')] };\n",
    'more.json': ['seperate'],
    'node_modules/preset/package.json': { name: 'preset' },
    'node_modules/preset/index.js': "module.exports = { words: ['recieve'], ignorePaths: ['b.md'] };\n",
    'a.md': BOTH_EXEMPT,
    'b.md': 'It is definately here.\n',
  },
  'a module that passes on another': {
    ...inFile('cspell.config.mjs', "export { default } from './shared.mjs';\n"),
    'shared.mjs': "import words from './words.mjs';\nexport default { words };\n",
    'words.mjs': "export default ['recieve'];\n",
  },

  'nested settings': {
    'cspell.json': { words: ['recieve'] },
    'a.md': ONE_OF_EACH,
    'pkg/cspell.json': { words: ['seperate'] },
    'pkg/a.md': BOTH_EXEMPT,
    'pkg/inner/cspell.json': {},
    'pkg/inner/a.md': ONE_OF_EACH,
  },
  "nested settings use the root's definitions": {
    'cspell.json': {
      language: 'en-GB',
      dictionaryDefinitions: [dictionary('team', ['recieve'])],
      patterns: [{ name: 'Sep', pattern: 'sep\\w+' }],
    },
    'a.md': REPORTED,
    'pkg/cspell.json': { dictionaries: ['team'], ignoreRegExpList: ['sep'] },
    'pkg/a.md': `${BOTH_EXEMPT}\nThe colour is the same «flavor» as before.\n`,
  },
  noConfigSearch: {
    'cspell.json': { noConfigSearch: true },
    'pkg/cspell.json': { words: ['recieve'] },
    'pkg/a.md': REPORTED,
  },

  files: {
    'cspell.json': { files: ['docs/**', '*.md', 'guide', '!docs/old/**'] },
    ...Object.fromEntries(['a.md', 'docs/x/a.md', 'guide/a.md'].map((name) => [name, REPORTED])),
    ...Object.fromEntries(['other/a.md', 'docs/old/a.md', 'docs/.hidden/a.md'].map((name) => [name, EXEMPT])),
  },
  enableGlobDot: {
    'cspell.json': { files: ['**/*.md'], enableGlobDot: true },
    '.github/a.md': REPORTED,
    'a.txt': EXEMPT,
  },
  'files of nested settings': { 'cspell.json': {}, 'pkg/cspell.json': { files: ['src/**'] }, 'pkg/a.md': REPORTED },
  ignorePaths: {
    'cspell.json': { ignorePaths: ['old', '/b.md', './c.md', 'd.md # why', { glob: '/e.md', root: 'docs' }] },
    ...Object.fromEntries(['x/old/a.md', 'b.md', 'c.md', 'x/d.md', 'docs/e.md'].map((name) => [name, EXEMPT])),
    ...Object.fromEntries(['x/b.md', 'x/c.md', 'e.md'].map((name) => [name, REPORTED])),
  },
  'globs of an imported file': {
    'cspell.json': { import: './shared/base.json' },
    'shared/base.json': { ignorePaths: ['a.md', '**/b.md', '../c.md', '${cwd}/d.md'] },
    ...Object.fromEntries(['shared/a.md', 'b.md', 'c.md', 'd.md'].map((name) => [name, EXEMPT])),
    'a.md': REPORTED,
  },
  globRoot: { 'cspell.json': { globRoot: 'docs', ignorePaths: ['/a.md'] }, 'docs/a.md': EXEMPT, 'a.md': REPORTED },
  overrides: {
    'cspell.json': { overrides: [{ filename: ['!b.md', '*.md'], enabled: false }] },
    'emend.json': { rules: { spelling: 'error' } },
    'a.md': EXEMPT,
    'b.md': REPORTED,
  },
  'an override switches a file on': {
    'cspell.json': { enabled: false, overrides: [{ filename: 'b.md', enabled: true }] },
    'a.md': EXEMPT,
    'b.md': REPORTED,
  },

  'languageSettings: enabled': {
    'cspell.json': { languageSettings: [{ languageId: 'python, plaintext', enabled: false }] },
    'a.py': `# ${EXEMPT}`,
    'a.txt': EXEMPT,
    'a.md': REPORTED,
  },
  'languageSettings: words and patterns': {
    'cspell.json': {
      languageSettings: [
        { languageId: ['markdown'], patterns: [{ name: 'quote', pattern: '/^>.*/gm' }], ignoreRegExpList: ['quote'] },
        { languageId: 'python', words: ['seperate'] },
      ],
    },
    'a.md': `> ${EXEMPT}\nKeep it in a «seperate» box.\n`,
    'a.py': `# ${REPORTED}\n# Keep it in a seperate box.\n`,
  },
  'languageSettings: locale': under(
    {
      languageSettings: [
        { locale: 'en', words: ['recieve'] },
        { locale: 'fr', words: ['seperate'] },
      ],
    },
    ONE_OF_EACH,
  ),
  'languageId in an override': {
    'cspell.json': {
      overrides: [
        { filename: 'a.md', languageId: 'notes', languageSettings: [{ languageId: 'notes', words: ['recieve'] }] },
      ],
    },
    'a.md': EXEMPT,
    'b.md': REPORTED,
  },

  'a pattern without flags keeps its case': under(
    { ignoreRegExpList: ['/[A-Z]{2,}/', '/sep\\w+/'] },
    `${REPORTED}\nA seperate box.\n`,
  ),
  'a pattern without slashes does not': under({ ignoreRegExpList: ['^WE .*'] }, `Hello.\n\n${ONE_OF_EACH}`),
  'a pattern with a layout': under({ ignoreRegExpList: ['/ We\\ \\w+ # the verb\n/gux'] }, ONE_OF_EACH),
  'patterns that name patterns': under(
    {
      patterns: [
        { name: 'all', pattern: ['verb', '/sep\\w+/g'] },
        { name: 'verb', pattern: 'rec\\w+' },
      ],
      ignoreRegExpList: ['ALL'],
    },
    BOTH_EXEMPT,
  ),
  includeRegExpList: {
    'cspell.json': {
      includeRegExpList: ['/^Keep.*/gm'],
      overrides: [{ filename: 'b.md', includeRegExpList: ['/^We.*/gm'] }],
    },
    'a.md': ONE_OF_EACH,
    'b.md': `${REPORTED}\nKeep it in a seperate box.\n`,
  },
  'predefined patterns': {
    'cspell.json': {
      overrides: [
        { filename: 'a.js', includeRegExpList: ['CStyleComment'] },
        { filename: 'b.js', ignoreRegExpList: ['string'] },
      ],
    },
    'a.js': `// ${REPORTED}show('Keep it in a seperate box.');\n`,
    'b.js': `// ${REPORTED}show('Keep it in a seperate box.');\n`,
    'c.js': "show('Keep it in a «seperate» box.');\n",
  },

  dictionaries: {
    'cspell.json': {
      dictionaryDefinitions: [
        { name: 'plain', path: './words/a.dic' },
        { name: 'packed', path: 'words/b.txt.gz' },
        dictionary('off', ['definately']),
      ],
      dictionaries: ['plain'],
      noSuggestDictionaries: ['packed'],
    },
    'words/a.dic': 'recieve# a verb\n!blacklist\n',
    'words/b.txt.gz': gzipSync('seperate\n'),
    'a.md': `${BOTH_EXEMPT}\nSee the «blacklist».\n`,
  },
  'a dictionary switched off': {
    'cspell.json': {
      dictionaryDefinitions: [dictionary('team', ['recieve'])],
      dictionaries: ['team'],
      overrides: [
        { filename: 'b*', dictionaries: ['!team'] },
        { filename: 'bc.md', dictionaries: ['!!team'] },
      ],
    },
    'a.md': EXEMPT,
    'b.md': REPORTED,
    'bc.md': EXEMPT,
  },
  'a file of a package': {
    'cspell.json': { import: ['@acme/words/cspell-ext.json'] },
    'node_modules/@acme/words/package.json': { name: '@acme/words' },
    'node_modules/@acme/words/cspell-ext.json': {
      dictionaryDefinitions: [{ name: 'acme', path: './acme.txt' }],
      dictionaries: ['acme'],
    },
    'node_modules/@acme/words/acme.txt': 'recieve\n',
    'a.md': ONE_OF_EACH,
  },
  "a package's exports and main": {
    'docs/cspell.yaml': 'import: shared-spelling\n',
    'node_modules/shared-spelling/package.json': {
      name: 'shared-spelling',
      exports: { '.': { require: './lib/a.json' } },
    },
    'node_modules/shared-spelling/lib/a.json': { import: 'more-words', words: ['recieve'] },
    'node_modules/more-words/package.json': { name: 'more-words', main: 'settings.cjs' },
    'node_modules/more-words/settings.cjs': 'module.exports = { words: ["seperate"] };\n',
    'docs/a.md': BOTH_EXEMPT,
  },

  'cspell:words and cspell:ignore': commented('cspell:words recieve -->\n<!-- cspell:ignore seperate', BOTH_EXEMPT),
  'cspell:ignore of a compound': commented(
    'cspell:ignore on-recieve',
    `The on-recieve hook runs first.\n\n${REPORTED}`,
  ),
  'cspell:ignore of a flagged word': commented('cspell:ignore blacklist', 'The blacklist has a «color».\n', {
    flagWords: ['blacklist', 'color'],
  }),
  'cspell:disable': under({}, `<!-- cspell:disable -->\n\n${EXEMPT}\n<!-- cspell:enable -->\n\n${REPORTED}`),
  'cspell:disable-next-line': under({}, `<!-- cSpell:  disable-next-line -->\n${EXEMPT}\n${REPORTED}`),
  LocalWords: commented('LocalWords:  recieve seperate', BOTH_EXEMPT),
  'cspell:locale': commented('cspell:locale en-GB', 'The colour is the same «flavor» as before.\n', {
    language: 'en-US',
  }),
  'cspell:locale chooses languageSettings': commented('cspell:locale en,fr', ONE_OF_EACH, {
    languageSettings: [{ locale: 'fr', words: ['recieve'] }],
  }),
  'cspell:forbid': commented('cspell:forbid blacklist', 'See the «blacklist» and its color.\n'),
  'cspell:dictionaries': commented('cspell:dictionaries team', ONE_OF_EACH, {
    dictionaryDefinitions: [dictionary('team', ['recieve'])],
  }),
  'cspell:ignoreRegExp with a reason': commented('cspell:ignoreRegExp /rec\\w*/g because of the API', ONE_OF_EACH),
  'cspell:ignoreRegExp with a name': commented('cspell:ignore_regexp verb', ONE_OF_EACH, {
    patterns: [{ name: 'verb', pattern: 'rec\\w+' }],
  }),
  'cspell:includeRegExp': commented('cspell:includeRegExp /^Keep.*/gm', ONE_OF_EACH),
  'cspell:enableCompoundWords': commented('cspell:enableCompoundWords', 'Please read thisfile first.\n'),
};
