import { BOTH_EXEMPT, EXEMPT, ONE_OF_EACH, REPORTED } from './planted';

const each = (names: string[], text: string) => Object.fromEntries(names.map((name) => [name, text]));
const typos = (settings: string, text: string) => ({ '_typos.toml': settings, 'a.md': text });
const codespell = (settings: string, text: string) => ({ '.codespellrc': `[codespell]\n${settings}\n`, 'a.md': text });

/** The marks are what typos 1.53 reports. */
export const TYPOS_CASES = {
  words: typos('[default.extend-words]\nrecieve = "recieve"\n', `Recieve it now.\n\n${ONE_OF_EACH}`),
  'corrections and forbidden words': typos(
    '[default.extend-words]\nblacklist = "denylist"\nflavor = ""\n',
    'The «blacklist» has a «flavor».\n',
  ),
  identifiers: {
    ...typos(
      '[default.extend-identifiers]\nRecieve = "Recieve"\nseperate_box = "seperate_box"\nGithub = "GitHub"\n',
      `Recieve it on GitHub, or on «Github».\n\n${REPORTED}`,
    ),
    'a.py': 'seperate_box = 1\n',
    'b.py': '«seperate»_bag = 1\n',
  },
  'patterns of words and identifiers': {
    ...typos(`[default]\nextend-ignore-words-re = ['^rec']\nextend-ignore-identifiers-re = ['_box$']\n`, ONE_OF_EACH),
    'a.py': 'seperate_box = 1\n',
  },
  'patterns of text': typos(
    `[default]\nextend-ignore-re = ['(?Rm)^.*<!--\\s*keep\\s*-->$', '(?s)BEGIN.*?END', '(?i)skip the next line\\.\\n.*']\n`,
    `We recieve it. <!-- keep -->\n\nBEGIN\n\n${EXEMPT}\nEND\n\nSkip the next line.\n${EXEMPT}\n${REPORTED}`,
  ),
  locale: typos('[default]\nlocale = "en-us"\n', 'The color is the same «colour» as before.\n'),
  exclusions: {
    'typos.toml': '[files]\nextend-exclude = ["old/", "/b.md", "*.{txt,js}", "docs/*", "!docs/c.md"]\n',
    '.ignore': 'd.md\n',
    ...each(['x/old/a.md', 'b.md', 'x/a.txt', 'docs/a.md', 'd.md'], EXEMPT),
    ...each(['x/b.md', 'docs/c.md'], REPORTED),
  },
  'a list of what to check': {
    '.typos.toml': '[files]\nextend-exclude = ["*", "!*/", "!*.md"]\n',
    'x/a.md': REPORTED,
    'x/a.txt': EXEMPT,
  },
  types: {
    '_typos.toml': [
      '[default.extend-words]\nrecieve = "recieve"',
      '[type.md.extend-words]\nseperate = "seperate"',
      '[type.py]\nextend-words = { recieve = "receive" }',
      '[type.notes]\nextend-glob = ["notes-*.md"]\ncheck-file = false',
    ].join('\n'),
    'a.md': BOTH_EXEMPT,
    'a.txt': ONE_OF_EACH,
    'a.py': `# ${REPORTED}`,
    'x/notes-1.md': 'It is definately here.\n',
  },
  'pyproject.toml': {
    'pyproject.toml': '[tool.typos.default.extend-words]\nrecieve = "recieve"\n',
    'x/a.md': ONE_OF_EACH,
  },
  'Cargo.toml': {
    'Cargo.toml': '[workspace.metadata.typos]\ndefault.extend-words.recieve = "recieve"\n',
    'a.md': ONE_OF_EACH,
  },
};

/** The marks are what codespell 2.4 reports. */
export const CODESPELL_CASES = {
  words: codespell('ignore-words-list = recieve,\n  # a comment\n  seperate', `Recieve it now.\n\n${BOTH_EXEMPT}`),
  'words with capitals': codespell('Ignore-Words-List: Recieve', `Recieve it now.\n\n${REPORTED}`),
  'a file of words': { ...codespell('ignore-words = ci/accepted', ONE_OF_EACH), 'ci/accepted': 'recieve\r\n' },
  skip: {
    '.codespellrc': '[codespell]\nskip = ./docs/old,*.txt,build,*/data/*,b[0-9].md\n',
    ...each(['docs/old/a.md', 'x/a.txt', 'x/build/a.md', 'data/x/a.md', 'x/b1.md'], EXEMPT),
    ...each(['x/docs/old/a.md', 'rebuild/a.md', 'bb.md'], REPORTED),
  },
  'ignore-regex holds for one line': codespell('ignore-regex = ^We[^!]*', ONE_OF_EACH),
  'ignore-multiline-regex': codespell('ignore-multiline-regex = We.*?box', BOTH_EXEMPT),
  'exclude-file': { ...codespell('exclude-file = lines', `${EXEMPT}\nThey «recieve» the mail.\n`), lines: EXEMPT },
  'ignore-sic': codespell('ignore-sic =', `We recieve [sic] the mail.\n\n${REPORTED}`),
  'a dictionary of its own': {
    ...codespell('dictionary = ours,-', `See the «blacklist».\n\n${REPORTED}`),
    ours: 'blacklist->denylist, blocklist, it is clearer\n',
  },
  builtin: codespell('builtin = clear,en-GB_to_en-US', 'The color is the same «colour» as before.\n'),
  'three files, key by key': {
    'pyproject.toml': '[tool.codespell]\nskip = ["b.md"]\nignore-words-list = ["definately"]\ncount = true\n',
    'setup.cfg': '[metadata]\nname = a\n\n[codespell]\nignore-words-list = recieve,seperate\n',
    'a.md': BOTH_EXEMPT,
    'b.md': 'It is definately here.\n',
  },
  comments: {
    'a.py': [
      '# We recieve it in a seperate box.  # codespell:ignore',
      '# We recieve it in a «seperate» box.  # codespell:ignore recieve',
      '# codespell:ignore-next-line seperate',
      '# We «recieve» it in a seperate box.\n',
    ].join('\n'),
  },
};
