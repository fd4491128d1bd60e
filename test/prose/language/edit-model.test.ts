import fc from 'fast-check';
import { expect, it } from 'vitest';
import { editCost } from '../../../server/src/automata/levenshtein';
import { EditModel, readEditRules } from '../../../server/src/prose/language/edit-model';
import { assertProperty } from '../../support/property';

const UNIT_RULES = '*\t\t1\n\t*\t1\n*\t*\t1\n**\t**\t1\n';

it('is plain edit distance when every edit costs one', () => {
  const model = new EditModel(readEditRules(UNIT_RULES));
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 9 });
  assertProperty(
    fc.property(word, word, (typed, intended) => {
      expect(model.cost(typed, intended)).toBe(editCost(typed, intended));
    }),
    1000,
  );
});

it.each([
  ['fone', 'phone', 0.25],
  ['graf', 'graph', 2],
  ['hav', 'have', 0.5],
  ['hvy', 'hevy', 1],
  ['writter', 'writer', 0.125],
])('prices %s for %s by the rules that fit its place', (typed, intended, cost) => {
  const model = new EditModel(readEditRules(`${UNIT_RULES}^ph\t^f\t0.25\ne$\t$\t0.5\nt\ttt\t0.125\n`));
  expect(model.cost(typed, intended)).toBe(cost);
});
