import { describe, expect, it } from 'vitest';
import { SPELLING_RULES } from '../../server/src/prose/rules';
import { DEFAULT_PROSE_OPTIONS } from '../../server/src/prose/options';
import { checker, findings, fixed } from '../support/reading';

const { speller } = checker.engines.decoder;
const options = DEFAULT_PROSE_OPTIONS;

describe('the first fixes', () => {
  it.each([
    ['Teh quck brown fox jumps ovr teh lazy dog.', 'The quick brown fox jumps over the lazy dog.'],
    ['We recieve the responce as text.', 'We receive the response as text.'],
    ['It is not nesesary to restart.', 'It is not necessary to restart.'],
    ['She answered the fone at once.', 'She answered the phone at once.'],
    ['Each invididual file is read once.', 'Each individual file is read once.'],
    ['Install the dependendencies first.', 'Install the dependencies first.'],
    ['The page has a nagivation bar.', 'The page has a navigation bar.'],
    ['Did you save it?What did it say?', 'Did you save it? What did it say?'],
    ['I saw too movies.', 'I saw two movies.'],
    ['Their going to the store.', "They're going to the store."],
    ['This build is faster then the last one.', 'This build is faster than the last one.'],
    ['The value is read form the file.', 'The value is read from the file.'],
    ['Please right a short note to the team.', 'Please write a short note to the team.'],
    ['I have alot of work.', 'I have a lot of work.'],
    ['Open the file inthe editor.', 'Open the file in the editor.'],
    ['The cache is stored some where else.', 'The cache is stored somewhere else.'],
    ['You should of told me.', 'You should have told me.'],
    ['She teached us a lot.', 'She taught us a lot.'],
    ['We need more informations about it.', 'We need more information about it.'],
    ['We cant find it.', "We can't find it."],
    ["The goverment's plan failed.", "The government's plan failed."],
    ['She speaks english at home.', 'She speaks English at home.'],
    ['The ENVIROMENT IS NOT SET.', 'The ENVIRONMENT IS NOT SET.'],
    ['It doesn’t mater which one you pick.', 'It doesn’t matter which one you pick.'],
    ['It’s late and I dont care.', 'It’s late and I don’t care.'],
    ['Here is a sneak peak of the next release.', 'Here is a sneak peek of the next release.'],
    ['We waited with baited breath.', 'We waited with bated breath.'],
    ['For all intensive purposes, the two are the same.', 'For all intents and purposes, the two are the same.'],
    ['We sell a state of the art system.', 'We sell a state-of-the-art system.'],
  ])('put right: %s', async (wrong, right) => {
    expect(await fixed(wrong)).toBe(right);
  });

  it('leave markup in place', async () => {
    expect(await fixed('See the **documantation** for [detials](a.md).\n')).toBe(
      'See the **documentation** for [details](a.md).\n',
    );
  });
});

it.each([
  'Thanks to Oyelaran Adebisi and Wojciech Szczepanik for the report.',
  'The tokenizer deserializes the config, and the linter runs asynchronously on Kubernetes.',
  'We use python-dateutil and vite-node in the tests.',
  'We like the colour, and they like the color.',
  'The café serves a naive cafe au lait.',
  'Fill in the form and then send it to us too.',
  'In the long term the problem is well known.',
  'The statue of the founder stands on the peak of the hill.',
  'It may be that some one hundred users are affected.',
  "The parser's output isn't the users' concern.",
  'Der schnelle braune Fuchs springt heute wieder einmal ueber den faulen Hund.',
])('stays silent on: %s', async (text) => {
  expect(await findings(text)).toEqual([]);
});

it.each(SPELLING_RULES.filter(({ example }) => example))('$id does what its example shows', async ({ id, example }) => {
  expect((await findings(example.wrong)).map(({ rule }) => rule)).toEqual([id]);
  expect(await fixed(example.wrong)).toBe(example.right);
  expect(await findings(example.right)).toEqual([]);
});

it('offers five distinct fixes where that many fit', async () => {
  const [{ fixes }] = await findings('It is hard to understand the bood.', { sensitivity: 'high' });
  expect(new Set(fixes.map(({ edits }) => edits[0].text)).size).toBe(5);
});

it('offers no fix that does not fit the sentence', async () => {
  const [{ fixes }] = await findings('This page shows how to recieve a message.');
  const offered = fixes.map(({ edits }) => edits[0].text);
  expect(offered[0]).toBe('receive');
  expect(offered.filter((word) => /^receive./.test(word))).toEqual([]);
});

it.each([
  ['We recieve the mail.', true],
  ['Keep them seperate.', true],
  ['Teh end.', true],
  ['We definately need this.', true],
  ['This build is faster then the last one.', false],
  ['It is hard to understand the bood.', false],
  ["The size can be found by stat'ing a file.", false],
  ['We will meet on tuesday.', false],
])('knows whether the fix is safe in: %s', async (text, safe) => {
  const [first, ...others] = (await findings(text, { sensitivity: 'high' }))[0].fixes;
  expect(first.safe).toBe(safe);
  expect(others.filter((fix) => fix.safe)).toEqual([]);
});

describe('a word that the document keeps using', () => {
  const using = (word) => `\n\n${`\`${word}\` `.repeat(3)}`;

  it('gains the benefit of the doubt', async () => {
    const text = 'We start the servr every day.';
    expect(await findings(text)).toHaveLength(1);
    expect(await findings(text + using('servr'))).toEqual([]);
  });

  it('is still reported if it is a well-known misspelling', async () => {
    expect(await fixed(`Keep them seperate.${using('seperate')}`)).toContain('Keep them separate.');
  });
});

describe('a word of an identifier', () => {
  it.each([
    ['Recieve', 'Receive'],
    ['lenght', 'length'],
    ['CONFIGRATION', 'CONFIGURATION'],
  ])('%s is surely a typo', (word, meant) => {
    expect(speller.confidentTypo(word, options)[0]).toBe(meant);
  });

  it.each(['config', 'strlen', 'idx', 'params', 'unmarshal', 'monday', 'colour', 'fname', 'nrows'])(
    '%s is not',
    (word) => {
      expect(speller.confidentTypo(word, options)).toEqual([]);
    },
  );
});
