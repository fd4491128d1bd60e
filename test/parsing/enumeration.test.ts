import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../server/src/core/random';
import { CykMatrix } from '../../server/src/parsing/cyk/matrix';
import { NormalForm } from '../../server/src/parsing/cyk/normal-form';
import { cykTrees } from '../../server/src/parsing/cyk/trees';
import { chartOf, earleyIntersection } from '../../server/src/parsing/earley-intersection';
import { readGrammar } from '../../server/src/parsing/ecfg';
import { FiniteLanguage } from '../../server/src/parsing/enumeration/finite-language';
import { plainGrammar } from '../../server/src/parsing/plain-grammar';
import { EDIT_COST, HOLE, editAutomaton } from '../../server/src/parsing/token-automaton';
import { assertProperty } from '../support/property';
import { bruteForceCost, smallGrammarText } from '../support/small-grammars';

const LETTERS = [0, 1, 2];
const UNKNOWN = -1;
const byEarley = (grammar, automaton) => new FiniteLanguage(earleyIntersection(grammar, automaton));
const byCyk = (grammar, automaton) => new FiniteLanguage(new CykMatrix(new NormalForm(grammar), automaton));
const costsOf = (language) => new Map(language.best(Infinity).map(({ terminals, cost }) => [terminals.join(), cost]));

/** Every string within `distance` edits, with its own distance. */
function neighbours(input, distance) {
  const found = new Map([[input.join(), { terminals: input, edits: 0 }]]);
  for (const { terminals, edits } of found.values()) {
    for (let at = 0; edits < distance && at <= terminals.length; at++) {
      const changed = LETTERS.flatMap((letter) => [
        terminals.toSpliced(at, 0, letter),
        terminals.toSpliced(at, 1, letter),
      ]);
      for (const next of [...changed, terminals.toSpliced(at, 1)]) {
        if (!found.has(next.join())) found.set(next.join(), { terminals: next, edits: edits + 1 });
      }
    }
  }
  return [...found.values()];
}

function expectSameCosts(actual, expected) {
  expect([...actual.keys()].sort()).toEqual([...expected.keys()].sort());
  for (const [string, cost] of expected) expect(actual.get(string)).toBeCloseTo(cost, 1);
}

describe('on random small grammars', () => {
  const input = (maxLength) => fc.array(fc.constantFrom(...LETTERS, UNKNOWN), { maxLength });

  test('the repairs are those of brute force, each once and at its lowest cost', () => {
    assertProperty(
      fc.property(smallGrammarText, input(3), fc.nat(3), (source, terminals, distance) => {
        const grammar = readGrammar(source);
        const expected = new Map(
          neighbours(terminals, distance)
            .map((near) => [near.terminals.join(), near.edits * EDIT_COST + bruteForceCost(grammar, near.terminals)])
            .filter(([, cost]) => cost < Infinity),
        );
        const language = byEarley(grammar, editAutomaton(terminals, distance));
        expect(language.count).toBe(BigInt(expected.size));
        expectSameCosts(costsOf(language), expected);
      }),
      100,
    );
  });

  test('the completions are those of brute force', () => {
    assertProperty(
      fc.property(
        smallGrammarText,
        fc.array(fc.constantFrom(0, 1, HOLE, HOLE), { maxLength: 4 }),
        (source, terminals) => {
          const grammar = readGrammar(source);
          const filled = terminals.reduce(
            (strings, next) =>
              strings.flatMap((string) => (next === HOLE ? LETTERS : [next]).map((last) => [...string, last])),
            [[]],
          );
          const costs = filled.map((string) => [string.join(), bruteForceCost(grammar, string)]);
          const expected = new Map(costs.filter(([, cost]) => cost < Infinity));
          expectSameCosts(costsOf(byEarley(grammar, editAutomaton(terminals, 0))), expected);
        },
      ),
    );
  });

  test('CYK finds the same strings as Earley', () => {
    assertProperty(
      fc.property(smallGrammarText, input(6), fc.nat(2), (source, terminals, distance) => {
        const grammar = readGrammar(source);
        const automaton = editAutomaton(terminals, distance);
        expectSameCosts(costsOf(byCyk(grammar, automaton)), costsOf(byEarley(grammar, automaton)));
      }),
      400,
    );
  });

  test('numbering, ranking and sampling all cover the same strings', () => {
    assertProperty(
      fc.property(smallGrammarText, input(4), (source, terminals) => {
        const language = byEarley(readGrammar(source), editAutomaton(terminals, 2));
        const numbered = Array.from({ length: Number(language.count) }, (_, index) => language.at(BigInt(index)));
        const strings = (list) => list.map((string) => string.terminals.join());
        const ranked = language.best(Infinity);
        expect(strings(numbered)).toEqual(strings(ranked).sort());
        expect(strings(language.sample(Infinity, seededRandom(1))).sort()).toEqual(strings(numbered));
        expect(ranked.map(({ cost }) => cost)).toEqual(numbered.map(({ cost }) => cost).sort((a, b) => a - b));
        expect(language.at(language.count)).toBeUndefined();
      }),
    );
  });

  test("CYK's trees are derivations in the original grammar, and the first is the cheapest", () => {
    const spell = (tree) => {
      if (tree.kind === 'leaf') return [tree.symbol];
      expect(tree.children.map((child) => child.symbol)).toEqual(tree.production.right);
      return tree.children.flatMap(spell);
    };
    assertProperty(
      fc.property(smallGrammarText, fc.array(fc.constantFrom(...LETTERS), { maxLength: 4 }), (source, terminals) => {
        const grammar = readGrammar(source);
        const trees = cykTrees(new CykMatrix(new NormalForm(grammar), editAutomaton(terminals, 0)), 4);
        expect(trees[0]?.cost ?? Infinity).toBeCloseTo(bruteForceCost(grammar, terminals), 6);
        for (const tree of trees) expect([tree.symbol, spell(tree)]).toEqual([grammar.start, terminals]);
      }),
      1000,
    );
  });
});

describe('with an ambiguous grammar of brackets', () => {
  const grammar = readGrammar('S -> S S | "(" S ")" |');
  const holes = (count) => editAutomaton(Array(count).fill(HOLE), 0);

  test.each([byEarley, byCyk])('the count is exact past 2^53', (intersect) => {
    expect(intersect(grammar, holes(70)).count).toBe(3_116_285_494_907_301_262n);
  });

  test('a string with many derivations is drawn no more often than one with few', () => {
    const language = byEarley(grammar, holes(6));
    const random = seededRandom(7);
    const draws = new Map();
    for (let draw = 0; draw < 5000; draw++) {
      const string = language.sample(1, random)[0].terminals.join();
      draws.set(string, (draws.get(string) ?? 0) + 1);
    }
    expect([...draws.values()].map((times) => Math.round(times / 200))).toEqual([5, 5, 5, 5, 5]);
  });
});

test('a plain grammar accepts what the features allow, and no error production', () => {
  const grammar = readGrammar(`
    feature number = one many
    rule agreement explain "The verb follows its subject."
    S -> Noun[number] ("," Noun[number])* Verb[number]
    Noun[number=one] -> "cat"
    Noun[number=many] -> "cats"
    Noun -> "sheep"
    Verb[number=one] -> "runs" | "run" ! agreement { replace 1 with "runs" }
    Verb[number=many] -> "run"`);
  const plain = plainGrammar(grammar);
  const sentences = (length) =>
    byCyk(plain, editAutomaton(Array(length).fill(HOLE), 0))
      .best(Infinity)
      .map(({ terminals }) => terminals.map((terminal) => plain.terminals[terminal].text).join(' '));
  expect(sentences(2).sort()).toEqual(['cat runs', 'cats run', 'sheep run', 'sheep runs']);
  expect(sentences(4)).toHaveLength(8);
  const words = ['cats', 'runs'].map((word) => plain.names.indexOf(`"${word}"`));
  expect(chartOf(plain, editAutomaton(words, 0)).accepted(2)).toEqual([]);
});
