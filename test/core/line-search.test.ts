import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineSearch } from '../../server/src/core/line-search';
import { assertProperty } from '../support/property';

const search = (text) =>
  [...text.matchAll(/^ *a+(?= b)|b$/gm)].map(({ 0: found, index }) => ({ start: index, end: index + found.length }));
const piece = fc.string({ unit: fc.constantFrom(...'ab \n\r'), maxLength: 12 });

test('after any edits, it finds what a search of the whole text does', () => {
  assertProperty(
    fc.property(fc.array(fc.tuple(fc.nat(40), fc.nat(4), piece)), (edits) => {
      const lines = new LineSearch(search);
      let text = '';
      for (const [at, removed, added] of edits) {
        text = text.slice(0, at) + added + text.slice(at + removed);
        expect(lines.in(text)).toEqual(search(text));
      }
    }),
  );
});
