import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../../server/src/core/edits';
import { SPELLING_RULES } from '../../../server/src/prose/rules';
import { BEAMS } from '../../../server/src/prose/propose/speller';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { fixed as fixedDocument } from '../../support/checking';
import { speller, spellingWith } from '../../support/spelling';

const { options, lattice, problems, fixed } = spellingWith();

describe('the first fixes', () => {
  it.each([
    ['Teh quck brown fox jumps ovr teh lazy dog.', 'The quick brown fox jumps over the lazy dog.'],
    ['We recieve the responce as text.', 'We receive the response as text.'],
    ['It is not nesesary to restart.', 'It is not necessary to restart.'],
    ['She answered the fone at once.', 'She answered the phone at once.'],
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
    ['We sell a state of the art system.', 'We sell a state-of-the-art system.'],
  ])('put right: %s', (wrong, right) => {
    expect(fixed(wrong)).toBe(right);
  });

  it('leave markup in place', async () => {
    expect(await fixedDocument('See the **documantation** for [detials](a.md).\n')).toBe(
      'See the **documentation** for [details](a.md).\n',
    );
  });
});

it.each([
  'Thanks to Oyelaran Adebisi and Wojciech Szczepanik for the report.',
  'The tokenizer deserializes the config, and the linter runs asynchronously on Kubernetes.',
  'We like the colour, and they like the color.',
  'The café serves a naive cafe au lait.',
  'Fill in the form and then send it to us too.',
  'In the long term the problem is well known.',
  'It may be that some one hundred users are affected.',
  "The parser's output isn't the users' concern.",
  'Der schnelle braune Fuchs springt heute wieder einmal ueber den faulen Hund.',
])('stays silent on: %s', (text) => {
  expect(problems(text)).toEqual([]);
});

it.each(SPELLING_RULES.filter(({ example }) => example))('$id does what its example shows', ({ id, example }) => {
  expect(problems(example.wrong).map(({ rule }) => rule)).toEqual([id]);
  expect(fixed(example.wrong)).toBe(example.right);
  expect(problems(example.right)).toEqual([]);
});

it('offers five distinct fixes where there are that many', () => {
  const [{ fixes }] = problems('We recieve the mail.');
  expect(new Set(fixes.map(({ edits }) => edits[0].text)).size).toBe(5);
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
])('knows whether the fix is safe in: %s', (text, safe) => {
  const [first, ...others] = problems(text)[0].fixes;
  expect(first.safe).toBe(safe);
  expect(others.filter((fix) => fix.safe)).toEqual([]);
});

describe('a word that the document keeps using', () => {
  it('gains the benefit of the doubt', () => {
    const text = 'We start the servr every day.';
    expect(speller.unknownWords(toSentence(text), options)).toEqual(['servr']);
    expect(problems(text)).toHaveLength(1);
    expect(problems(text, ['servr'])).toEqual([]);
  });

  it('is still reported if it is a well-known misspelling', () => {
    expect(fixed('Keep them seperate.', ['seperate'])).toBe('Keep them separate.');
  });
});

describe('the lattice', () => {
  it('holds near misses for the grammar to tip', () => {
    const [nearMiss] = lattice('I think its blue.').alternatives.filter(({ words }) => words[0] === "it's");
    expect(nearMiss).toMatchObject({ from: 2, to: 3, rule: 'spelling/apostrophe' });
  });

  it('gives distinct readings in order, the first being what the fixes make', () => {
    const text = 'Teh quck brown fox jumps ovr teh lazy dog.';
    const readings = lattice(text, [], BEAMS.readings).readings(10);
    const texts = readings.map(({ edits }) => applyEdits(text, edits));
    const costs = readings.map(({ edit, ngram }) => edit + ngram);
    expect(texts[0]).toBe(fixed(text));
    expect(new Set(texts).size).toBe(10);
    expect(costs).toEqual(costs.toSorted((a, b) => a - b));
  });

  it('reads a correct sentence as it stands', () => {
    expect(lattice('I saw two movies.', [], BEAMS.readings).readings(1)).toMatchObject([{ edits: [], edit: 0 }]);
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
