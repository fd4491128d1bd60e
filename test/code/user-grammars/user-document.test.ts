import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../server/src/checker/settings/settings';
import { applyEdits } from '../../../server/src/core/edits';
import { checker } from '../../support/checking';

const RECIPES = `
  token WORD /[a-z]+/
  token NUMBER /[0-9]+/
  feature number = one many
  rule syntax/plural explain "More than one takes a plural."
  Recipe -> Step*
  Step -> "add" Amount[number] Unit[number] WORD ";" | "stir" "(" NUMBER ")" ";"
  Amount[number=one] -> "one"
  Amount[number=many] -> NUMBER
  Unit[number=one] -> "cup"
  Unit[number=many] -> "cups" | "cup" ! syntax/plural { replace 1 with "cups" }`;

const source = (text, grammar = RECIPES) => ({
  text,
  language: 'plaintext',
  settings: { ...DEFAULT_SETTINGS, grammar: { path: 'recipes.ecfg', text: grammar } },
});
const findingsIn = async (text, grammar?) => (await checker.check(source(text, grammar))).findings;

test.each([
  ['add one cup milk;\nstir(3);\n', 'add one cup milk;\nstir(3);\n', []],
  [
    'add 2 cups milk\nadd one cup salt;\nstir(3;\n',
    'add 2 cups milk;\nadd one cup salt;\nstir(3);\n',
    ['missing', 'missing'],
  ],
  ['sitr(3);\n', 'stir(3);\n', ['keyword']],
  ['add one cups milk;\n', 'add one cup milk;\n', ['keyword']],
  ['add 2 cup milk;\n', 'add 2 cups milk;\n', ['plural']],
])('%j becomes %j', async (text, expected, rules) => {
  const findings = await findingsIn(text);
  expect(
    applyEdits(
      text,
      findings.flatMap((finding) => finding.fixes[0].edits),
    ),
  ).toBe(expected);
  expect(findings.map((finding) => finding.rule)).toEqual(rules.map((rule) => `syntax/${rule}`));
});

test.each([
  ['add 2 _| milk;', ['cups']],
  ['add _| _ milk;', ['0', 'one']],
  ['_|(3);\nadd', ['stir']],
  ['add| one', undefined],
])('the hole in %j is filled with %j', (marked, texts) => {
  const document = checker.open(source(marked.replace('|', '')));
  expect(document.completeHole(marked.indexOf('|'))?.texts.toSorted()).toEqual(texts);
});

test.each([
  ['S -> "a"\nS -> Missing', 'a', /recipes\.ecfg:2: Missing is not defined/],
  ['token T /(a+)+b/ "ab"\nS -> T*', 'a'.repeat(50), /takes too long on this text/],
  ['S -> S S | S S S | "a" |', 'a '.repeat(3000), /too ambiguous/],
])('the grammar %j gives one finding and no hang', async (grammar, text, message) => {
  expect((await findingsIn(text, grammar)).map((finding) => finding.message)).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['"cups" }', `"cups" } say "'{1}' follows a number above one."`, "'cup' follows a number above one."],
  ['a plural."', `a plural." say "{2} is not there." say "Add an s to '{1}'."`, "Add an s to 'cup'."],
  ['a plural."', 'a plural." say "{constructor} is no symbol."', 'More than one takes a plural.'],
])('a message names its words: %s → %s', async (plain, saying, message) => {
  expect(await findingsIn('add 2 cup milk;\n', RECIPES.replace(plain, saying))).toMatchObject([{ message }]);
});
