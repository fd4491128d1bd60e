import fc from 'fast-check';
import { expect, it } from 'vitest';
import { UNIT_COSTS, editCost, nearbyWords } from '../../server/src/automata/levenshtein';
import { oneEditFrom } from '../../server/src/automata/one-edit';
import { WordGraph } from '../../server/src/automata/word-graph';
import { assertProperty } from '../support/property';

const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 6 });
const words = fc.uniqueArray(word, { maxLength: 40, size: 'max' });

const weightedCosts = fc.array(fc.integer({ min: 0, max: 4 }), { minLength: 17, maxLength: 17 }).map((table) => ({
  extra: (typed, at) => table[(typed.charCodeAt(at) + at) % 17],
  missing: (letter, previous) => table[(letter + 3 * previous) % 17],
  substitute: (typed, at, letter) => table[(typed.charCodeAt(at) + 5 * letter) % 17],
  transpose: (typed, at) => table[(7 * typed.charCodeAt(at)) % 17],
}));
const anyCosts = fc.oneof(fc.constant(UNIT_COSTS), weightedCosts);

/** The textbook table, with no band and no pruning. */
function plainDistance(typed, intended, costs) {
  const table = Array.from({ length: intended.length + 1 }, () => []);
  for (let i = 0; i <= intended.length; i++) {
    for (let j = 0; j <= typed.length; j++) {
      const letter = intended.charCodeAt(i - 1);
      const ways = i + j === 0 ? [0] : [];
      if (j > 0) ways.push(table[i][j - 1] + costs.extra(typed, j - 1));
      if (i > 0) ways.push(table[i - 1][j] + costs.missing(letter, intended.charCodeAt(i - 2) || 0));
      if (i > 0 && j > 0) {
        ways.push(
          table[i - 1][j - 1] + (intended[i - 1] === typed[j - 1] ? 0 : costs.substitute(typed, j - 1, letter)),
        );
      }
      if (i > 1 && j > 1 && intended[i - 1] === typed[j - 2] && intended[i - 2] === typed[j - 1]) {
        ways.push(table[i - 2][j - 2] + costs.transpose(typed, j - 2));
      }
      table[i][j] = Math.min(...ways);
    }
  }
  return table[intended.length][typed.length];
}

function scan(list, costOf) {
  return list
    .toSorted()
    .map((text, index) => ({ word: text, index, cost: costOf(text, index) }))
    .sort((a, b) => a.cost - b.cost);
}

it('counts a swap of neighbours as one edit', () => {
  expect(editCost('teh', 'the')).toBe(1);
  expect(editCost('kitten', 'sitting')).toBe(3);
});

it('gives the plain edit distance of two words', () => {
  assertProperty(
    fc.property(word, word, anyCosts, (typed, intended, costs) => {
      expect(editCost(typed, intended, costs)).toBe(plainDistance(typed, intended, costs));
    }),
    1000,
  );
});

it('finds in a graph what a scan of its words finds', () => {
  assertProperty(
    fc.property(words, word, anyCosts, fc.nat(5), (list, typed, costs, maxCost) => {
      const expected = scan(list, (text) => plainDistance(typed, text, costs)).filter(({ cost }) => cost <= maxCost);
      expect(nearbyWords(WordGraph.of(list), typed, { maxCost, costs })).toEqual(expected);
    }),
    1000,
  );
});

it('holds the first letters to their own limit', () => {
  const graph = WordGraph.of(['abxy', 'xycd']);
  expect(nearbyWords(graph, 'abcd', { maxCost: 2, editLimits: [1, 1, 2] }).map((found) => found.word)).toEqual([
    'abxy',
  ]);
});

it('loses no word to a prior or a beam', () => {
  assertProperty(
    fc.property(words, word, anyCosts, fc.nat(8), fc.nat(3), (list, typed, costs, maxCost, beam) => {
      const graph = WordGraph.of(list);
      const priors = Uint8Array.from(list, (_, index) => (index * 5) % 7);
      const prior = { costs: priors, floors: graph.floors(priors), unit: 0.5 };
      const all = scan(list, (text, index) => plainDistance(typed, text, costs) + priors[index] / 2);
      const expected = all.filter(({ cost }) => cost <= maxCost && cost <= all[0].cost + beam);
      expect(nearbyWords(graph, typed, { maxCost, costs, prior, beam })).toEqual(expected);
    }),
    1000,
  );
});

it('finds the words that are one edit away without the automaton', () => {
  assertProperty(
    fc.property(words, word, (list, typed) => {
      const expected = list.filter((text) => plainDistance(typed, text, UNIT_COSTS) === 1).sort();
      expect(oneEditFrom(WordGraph.of(list), typed)).toEqual(expected);
    }),
    1000,
  );
});
