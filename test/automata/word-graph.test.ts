import fc from 'fast-check';
import { expect, it } from 'vitest';
import { WordGraph } from '../../server/src/automata/word-graph';
import { assertProperty } from '../support/property';

const word = fc.string({ unit: fc.constantFrom('a', 'b', 'é', '😀'), maxLength: 5 });
const words = fc.array(word, { maxLength: 40, size: 'max' });

it('holds exactly its words, numbered in sorted order', () => {
  assertProperty(
    fc.property(words, word, (list, other) => {
      const graph = WordGraph.of(list);
      const sorted = [...new Set(list)].sort();
      expect(graph.size).toBe(sorted.length);
      expect(sorted.map((_, index) => graph.wordAt(index))).toEqual(sorted);
      for (const probe of [...list, other]) expect(graph.indexOf(probe)).toBe(sorted.indexOf(probe));
    }),
  );
});

it('has one state for each distinct set of endings', () => {
  assertProperty(
    fc.property(words, (list) => {
      const sorted = [...new Set(list)].sort();
      const prefixes = ['', ...sorted.flatMap((text) => text.split('').map((_, at) => text.slice(0, at + 1)))];
      const endings = (prefix) =>
        sorted.filter((text) => text.startsWith(prefix)).map((text) => text.slice(prefix.length));
      const distinct = new Set(prefixes.map((prefix) => JSON.stringify(endings(prefix))));
      expect(WordGraph.of(list).tables.wordCounts.length).toBe(distinct.size);
    }),
  );
});

it('refuses a number that no word has', () => {
  expect(() => WordGraph.of(['a']).wordAt(1)).toThrow('No word 1 in a graph of 1 words');
});
