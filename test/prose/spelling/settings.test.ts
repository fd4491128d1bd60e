import { describe, expect, it } from 'vitest';
import { spellingWith } from '../../support/spelling';

describe('a dialect', () => {
  const mixed = "We analyse the colour of the neighbor's center.";

  it.each([
    ['any', mixed],
    ['american', "We analyze the color of the neighbor's center."],
    ['british', "We analyse the colour of the neighbour's centre."],
    ['australian', "We analyse the colour of the neighbour's centre."],
  ])('%s decides the spelling', (dialect, expected) => {
    expect(spellingWith({ dialect }).fixed(mixed)).toBe(expected);
  });

  it('decides what is offered for a typo', () => {
    expect(spellingWith({ dialect: 'british' }).fixed('It is my favorit song.')).toBe('It is my favourite song.');
    expect(spellingWith({ dialect: 'american' }).fixed('It is my favorit song.')).toBe('It is my favorite song.');
  });

  it('accepts -ise in technical terms, unless it writes -ize', () => {
    const text = 'The tokeniser can deserialise the vectorised input.';
    expect(spellingWith().problems(text)).toEqual([]);
    expect(spellingWith({ dialect: 'british' }).problems(text)).toEqual([]);
    expect(spellingWith({ dialect: 'american' }).fixed('It is tokenised first.')).toBe('It is tokenized first.');
    expect(spellingWith().fixed('You can resise the window.')).toBe('You can resize the window.');
  });

  it('leaves names alone', () => {
    expect(spellingWith({ dialect: 'american' }).problems('She joined the Labour Party.')).toEqual([]);
  });
});

describe("the user's words", () => {
  it('are accepted with capitals and possessives', () => {
    const text = "Recieve is a tool, and recieve's manual is short.";
    expect(spellingWith().problems(text)).toHaveLength(2);
    expect(spellingWith({ words: ['recieve'] }).problems(text)).toEqual([]);
    expect(spellingWith({ ignoreWords: ['recieve'] }).problems(text)).toEqual([]);
  });

  it('are suggested, unless they are only ignored', () => {
    const text = 'We deploy it with zorblaxx every day.';
    expect(spellingWith({ words: ['Zorblax'] }).fixed(text)).toBe('We deploy it with Zorblax every day.');
    expect(spellingWith({ ignoreWords: ['Zorblax'] }).fixed(text)).toBe(text);
  });
});

describe('a forbidden word', () => {
  const { fixed, problems } = spellingWith({
    forbiddenWords: ['blacklist->denylist, blocklist', 'e-mail->email', 'receive'],
  });

  it("is replaced in the writer's case", () => {
    expect(fixed("Blacklist the e-mail in the blacklist's file.")).toBe("Denylist the email in the denylist's file.");
    expect(problems('Use the blacklist.')[0].fixes.map(({ edits }) => edits[0].text)).toEqual([
      'denylist',
      'blocklist',
    ]);
  });

  it('is reported without a fix if it has no replacement', () => {
    expect(problems('We receive it.')).toMatchObject([{ rule: 'spelling/forbidden', start: 3, end: 10, fixes: [] }]);
  });

  it('is never offered', () => {
    expect(fixed('We recieve it.')).not.toContain('receive ');
  });
});

it('reports nothing for a rule that is off', () => {
  const { fixed } = spellingWith({ rules: { 'spelling/wrong-word': 'off' } });
  expect(fixed('It is definately faster then mine.')).toBe('It is definitely faster then mine.');
});

it('offers nothing beyond the edit distance', () => {
  const text = 'It is not nesesary to restart.';
  expect(spellingWith({ maxEditDistance: 1 }).fixed(text)).not.toContain('necessary');
});

it('moves every cost with the sensitivity and the weights', () => {
  const cost = (settings) =>
    spellingWith(settings)
      .lattice('It is faster then mine.')
      .alternatives.find(({ from }) => from === 3)?.cost ?? Infinity;
  expect(cost({ sensitivity: 2 })).toBeLessThan(cost({}));
  expect(cost({ sensitivity: 0.5 })).toBeGreaterThan(cost({}));
  expect(cost({ weights: { ngram: 2 } })).toBeLessThan(cost({}));
  expect(cost({ weights: { edit: 2 } })).toBeGreaterThan(cost({}));
});
