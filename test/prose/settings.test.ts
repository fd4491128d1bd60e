import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { findings, fixed } from '../support/reading';

const under = (options = {}) => ({
  fixed: (text) => fixed(text, options),
  problems: (text) => findings(text, options),
});

describe('a dialect', () => {
  const mixed = "We analyse the colour of the neighbor's center.";

  it.each([
    ['any', mixed],
    ['american', "We analyze the color of the neighbor's center."],
    ['british', "We analyse the colour of the neighbour's centre."],
    ['australian', "We analyse the colour of the neighbour's centre."],
  ])('%s decides the spelling', async (dialect, expected) => {
    expect(await under({ dialect }).fixed(mixed)).toBe(expected);
  });

  it('decides what is offered for a typo', async () => {
    expect(await under({ dialect: 'british' }).fixed('It is my favorit song.')).toBe('It is my favourite song.');
    expect(await under({ dialect: 'american' }).fixed('It is my favorit song.')).toBe('It is my favorite song.');
  });

  it('accepts -ise in technical terms, unless it writes -ize', async () => {
    const text = 'The tokeniser can deserialise the vectorised input.';
    expect(await under().problems(text)).toEqual([]);
    expect(await under({ dialect: 'british' }).problems(text)).toEqual([]);
    expect(await under({ dialect: 'american' }).fixed('It is tokenised first.')).toBe('It is tokenized first.');
    expect(await under().fixed('You can resise the window.')).toBe('You can resize the window.');
  });

  it('leaves names alone', async () => {
    expect(await under({ dialect: 'american' }).problems('She joined the Labour Party.')).toEqual([]);
  });
});

describe("the user's words", () => {
  it('are accepted with capitals and possessives', async () => {
    const text = "Recieve is a tool, and recieve's manual is short.";
    expect(await under().problems(text)).toHaveLength(2);
    expect(await under({ words: ['recieve'] }).problems(text)).toEqual([]);
    expect(await under({ ignoreWords: ['recieve'] }).problems(text)).toEqual([]);
  });

  it('accept the parts of a hyphenated one only where it stands whole', async () => {
    const { fixed } = under({ ignoreWords: ['on-recieve'] });
    expect(await fixed("On-recieve runs the on-recieve's hook when we recieve it.")).toBe(
      "On-recieve runs the on-recieve's hook when we receive it.",
    );
  });

  it('are suggested, unless they are only ignored', async () => {
    const text = 'We deploy it with zorblaxx every day.';
    expect(await under({ words: ['Zorblax'] }).fixed(text)).toBe('We deploy it with Zorblax every day.');
    expect(await under({ ignoreWords: ['Zorblax'] }).fixed(text)).toBe(text);
  });
});

describe('a forbidden word', () => {
  const { fixed, problems } = under({
    forbiddenWords: ['blacklist->denylist, blocklist', 'e-mail->email', 'receive'],
  });

  it("is replaced in the writer's case", async () => {
    expect(await fixed("Blacklist the e-mail in the blacklist's file.")).toBe(
      "Denylist the email in the denylist's file.",
    );
    expect((await problems('Use the blacklist.'))[0].fixes.map(({ edits }) => edits[0].text)).toEqual([
      'denylist',
      'blocklist',
    ]);
  });

  it('is reported without a fix if it has no replacement', async () => {
    expect(await problems('We receive it.')).toMatchObject([
      { rule: 'spelling/forbidden', start: 3, end: 10, fixes: [] },
    ]);
  });

  it('may ask for a case, which is then allowed and offered', async () => {
    const { fixed, problems } = under({ forbiddenWords: ['github->GitHub', 'Internet->internet'] });
    expect(await problems("Internet users like GitHub, and GitHub's internet pages.")).toEqual([]);
    expect(await fixed("It is on github, in Github's Internet pages.")).toBe(
      "It is on GitHub, in GitHub's internet pages.",
    );
    expect(await fixed('The code is hosted on githbu.')).toBe('The code is hosted on GitHub.');
  });

  it('is never offered', async () => {
    expect(await fixed('We recieve it.')).not.toContain('receive ');
  });
});

it('reports nothing for a rule that is off', async () => {
  const { fixed } = under({ rules: { 'spelling/wrong-word': 'off' } });
  expect(await fixed('It is definately faster then mine.')).toBe('It is definitely faster then mine.');
});

it('offers nothing beyond the edit distance', async () => {
  const text = 'It is not nesesary to restart.';
  expect(await under({ maxEditDistance: 1 }).fixed(text)).not.toContain('necessary');
});

it('draws nothing in the place of a word that was just accepted', async () => {
  const text = 'The server recieve a request, and we store it in databse.';
  expect(await findings(text, { words: ['recieve', 'databse'], sensitivity: 'high' })).toEqual([]);
});

it('reports more with each step of sensitivity, and what is only possible as a hint', async () => {
  const text = readFileSync(`${__dirname}/corpus/mistakes.txt`, 'utf8')
    .replace(/\{(.*?)>.*?\}/g, '$1')
    .replaceAll('\n', '\n\n');
  const [low, normal, high] = await Promise.all(
    ['low', 'normal', 'high'].map((sensitivity) => findings(text, { sensitivity, reader: false })),
  );
  expect(low.length).toBeLessThan(normal.length);
  expect(normal.length).toBeLessThan(high.length);
  const confidences = (severity) =>
    high.filter((finding) => finding.severity === severity).map(({ confidence }) => confidence);
  expect(confidences('hint')).not.toEqual([]);
  expect(Math.max(...confidences('hint'))).toBeLessThanOrEqual(Math.min(...confidences('warning')));
});

it('moves the confidence with the weights', async () => {
  const confidence = async (weights) =>
    (await findings('It is faster then mine.', { weights, reader: false, sensitivity: 10 }))[0].confidence;
  expect(await confidence({ ngram: 0.5 })).toBeLessThan(await confidence({}));
  expect(await confidence({ edit: 2 })).toBeLessThan(await confidence({}));
});

describe('with the grammar rules off', () => {
  const { fixed } = under({ rules: { grammar: 'off' } });

  it('mends the spelling alone', async () => {
    expect(await fixed('The keys is on teh table. The keys is here.')).toBe(
      'The keys is on the table. The keys is here.',
    );
  });

  it('keeps a rule that is switched on by name', async () => {
    const withOne = under({ rules: { grammar: 'off', 'grammar/a-an': 'on' } });
    expect(await withOne.fixed('She ate a apple.')).toBe('She ate an apple.');
  });
});
