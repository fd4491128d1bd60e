import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readGrammar } from '../../server/src/parsing/ecfg';
import { END, PrefixParser, REJECTED } from '../../server/src/parsing/prefix-parser';
import { assertProperty } from '../support/property';
import { bruteForceCost, smallGrammarText } from '../support/small-grammars';

const read = (parser, symbols) =>
  symbols.reduce((state, symbol) => (state === REJECTED ? state : parser.next(state, symbol)), parser.start);

test('accepts what brute force does, whatever it has read before', () => {
  const strings = fc.array(fc.array(fc.integer({ min: 0, max: 2 }), { maxLength: 6 }), { minLength: 8, maxLength: 8 });
  assertProperty(
    fc.property(smallGrammarText, strings, (source, inputs) => {
      const grammar = readGrammar(source);
      const parser = new PrefixParser(grammar);
      for (const input of inputs) {
        expect(read(parser, [...input, END]) !== REJECTED).toBe(bruteForceCost(grammar, input) < Infinity);
      }
    }),
  );
});

test.each([
  ['left recursion', 'List -> List "x" "," | ε'],
  ['right recursion', 'List -> "x" "," List | ε'],
  ['right recursion through another rule', 'List -> "x" Rest | ε\nRest -> "," List'],
])('a list by %s is in the same state after any number of items', (_, source) => {
  const grammar = readGrammar(source);
  const parser = new PrefixParser(grammar);
  const items = (count) =>
    Array(count)
      .fill(['"x"', '","'])
      .flat()
      .map((name) => grammar.names.indexOf(name));
  expect(read(parser, [...items(500), END])).not.toBe(REJECTED);
  expect(read(parser, items(500))).toBe(read(parser, items(3)));
});
