import { describe, expect, test } from 'vitest';
import { findings, fixed, versions } from '../support/reading';

const MISTAKES = {
  'a and an': [
    'It took {a>an} hour to find {an>a} university.',
    'She is {a>an} FBI agent at {an>a} one-time event.',
    'Use {a>an} LED on {an>a} USB port.',
    'It returns {a>an} 8-bit value.',
    '{A>An} "empty" list is allowed.',
    'It raises {a>an} `AuthenticationFailed` exception.',
    'The handler takes {an>a} `Request` object.',
    'The minus sign is {an>a} unary operator.',
  ],
  determiners: [
    'The cat sat on {>the }mat.',
    'We need these {file>files} today.',
    'It is one of the {reason>reasons} why we left.',
    'We need more {informations>information} about it.',
  ],
  agreement: [
    "He {don't>doesn't} like it.",
    'They {was>were} happy.',
    'The cats {runs>run}.',
    'The keys to the cabinet {is>are} on the table.',
    'The list of files that we changed {are>is} long.',
    'The cat that the dogs chased {are>is} asleep.',
    'The data shows that each of the students {have>has} submitted their work.',
    'The parser and the lexer {is>are} fast.',
    'There {is>are} three ways to do it.',
    'The function `parse` {return>returns} a tree.',
    'The girls helped {herself>themselves}.',
  ],
  pronouns: [
    '{Me and him>He and I} went to the store.',
    'She gave the book to {he>him}.',
    "The parser keeps {it's>its} own state.",
    "I think {your>you're} going to like it.",
    '{Their>There} are two ways to do it.',
  ],
  verbs: [
    'I have {eat>eaten} dinner.',
    'The file was {wrote>written} by the server.',
    'It did not {worked>work} at first.',
    'You should {of>have} told me.',
    'He can {to >}swim.',
    'He can {able to >}swim.',
    'Yesterday he {eats>ate} dinner.',
  ],
  negation: ['I have {any>some} money.', 'We do not have {no>any} tests.'],
  slips: [
    'Open the {the >}file.',
    'This one is {more >}faster than that one.',
    'It depends {of>on} the weather.',
    'The build failed. {then>Then} we ran the 3 tests in `ci`, which passed.',
    'For example{>,} the parser can fail.',
    'It is fast{ >}, and it is small.',
  ],
  'several at once': [
    'I {seen>saw} {a>an} elephant yesterday.',
    'This {funtion>function} {return>returns} the first item.',
    'The server {recieve>receives} a request.',
  ],
  "the writer's style": [
    'He {don’t>doesn’t} like it.',
    'THEY {WAS>WERE} HAPPY.',
    'They **{was>were}** happy.',
    'Open the\r\n{the >}file.',
  ],
};

describe.each(Object.entries(MISTAKES))('%s', (_, sentences) => {
  test.each(sentences)('%s', async (marked) => {
    const [wrong, right] = versions(marked);
    expect(await fixed(wrong)).toBe(right);
    expect(await findings(right)).toEqual([]);
  });
});

test.each([
  'We run a LAN with an mDNS server.',
  'Both a SQL query and an SQL query are fine.',
  'It returns a `std::vector` or an `std::array`, with an `fd` and a `u8`.',
  'You can turn it on on every platform, or use single sign-on on the network.',
  'What it is is a cache.',
  'Option A is faster, and plan A only needs one pass.',
  "I don't have any money.",
  'Any user can open any file.',
  'Do you have any questions?',
  'If you have any questions, write to us.',
  'He will be able to swim.',
  'If it were empty, the call would fail.',
  'We ask that the server send a reply.',
  'Yesterday he said that he eats meat.',
  'A number of tests are slow.',
  'A lot of time is lost, and a lot of tests are slow.',
  'She had had enough of it.',
  'The data are stored on disk, and the data is compressed.',
  'The user can log themselves in.',
  'We look forward to hearing from you.',
  'However large it is, it will fit.',
  'For each i, the loop adds one row.',
  'npm installs the packages.',
  'It uses a lot of memory.',
  'Each type of field knows how to draw itself.',
  'We recommend everyone install the patch today.',
  'There is a requirement that each package have a licence.',
  'Edit the access control list (ACL) entries, which decide who may read the file.',
  'Try using aliases instead, which are supported by every shell.',
  'The cache is simple to configure and runs on every platform.',
  'The server you connect to sends a greeting.',
  'The hook is called with an `error` Node throws, and an `info` object.',
  'Open the other file (use ! to create it).',
  'Similarly to the CSS `color` property, it accepts a name.',
  'Binding the result needs an lvalue reference.',
  'A template template argument names a class template.',
  'When you restart node A a new leader is elected.',
  'You can also supply an ico icon file for the installer.',
  "The words “you're” and “your” sound alike.",
  'This is the logger util that npm uses.',
  "Every byte is kept, and so are the file's encoding, mode and links.",
  '# Install on Linux\n\n- Fix crash on startup\n- Add support for custom themes\n\nReturns the number of rows.\n',
])('stays silent on: %s', async (text) => {
  expect(await findings(text)).toEqual([]);
});

test.each(['The old man the boats.', 'Add the new address in the hosts list.'])(
  'draws no more than a hint on: %s',
  async (text) => {
    expect((await findings(text)).filter(({ severity }) => severity !== 'hint')).toEqual([]);
  },
);

test('a sentence too long for one parse is checked in chunks', async () => {
  const filler = 'we read the file, we parse the text, we build the tree, '.repeat(7);
  expect(await fixed(`First, ${filler}and they was happy.`)).toBe(`First, ${filler}and they were happy.`);
});

test.each([
  'The keys to the cabinet {is>are} on the table.',
  'These files {is>are} large.',
  'The file is {is >}read first.',
  'The name may be used in {in >}one of several forms.',
])('without the reader: %s', async (marked) => {
  const [wrong, right] = versions(marked);
  expect(await fixed(wrong, { reader: false })).toBe(right);
  expect(await findings(right, { reader: false })).toEqual([]);
});

test.each([
  ['restructuredtext', 'It raises {a>an} :class:`AuthenticationFailed` exception.'],
  ['python', '# It raises {a>an} `AuthenticationFailed` exception.'],
])('an article is judged by the code after it in %s', async (language, marked) => {
  const [wrong, right] = versions(marked);
  expect(await fixed(wrong, {}, language)).toBe(right);
  expect(await findings(right, {}, language)).toEqual([]);
});

test('a rule can be switched off', async () => {
  expect(await findings('They was happy.', { rules: { 'grammar/agreement': 'off' } })).toEqual([]);
});

test.each([
  ['They was happy.', false],
  ['It took a hour to build the project.', true],
  ['Save the file in the the same folder.', true],
  ['New users should go the the settings page first.', false],
  ['Please run run the tests before you commit.', false],
  ['It took a ouhr to build the project.', false],
])('only a fix that is certain is safe: %s', async (text, safe) => {
  const found = (await findings(text)).filter(
    ({ category, rule }) => category === 'grammar' || rule.endsWith('wrong-word'),
  );
  expect(found.map(({ fixes }) => fixes[0].safe)).toEqual([safe]);
});

test.each([
  ['The keys to the cabinet is on the table.', "'keys' is plural, so 'is' should be 'are'."],
  ['The list of files that we changed are long.', "'list' is singular, so 'are' should be 'is'."],
  ['The parser and the lexer is fast.', "'The parser and the lexer' is plural, so 'is' should be 'are'."],
  ['There is three ways to do it.', "'ways' is plural, so 'is' should be 'are'."],
  ['I has a question.', "'I' is first person, so 'has' should be 'have'."],
  ['We fixed several bug in the parser.', "'several' is plural, so 'bug' should be 'bugs'."],
  ['It took a hour to build.', "'hour' starts with a vowel sound, so 'a' should be 'an'."],
  ['It did not worked at first.', "After 'not', 'worked' should be 'work'."],
  ['Open the the file.', "'the' is written twice."],
])('the message names its words: %s', async (text, message) => {
  expect((await findings(text)).map((finding) => finding.message)).toEqual([message]);
});
