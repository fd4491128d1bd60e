import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../server/src/core/edits';
import { TextBuffer } from '../../server/src/lsp/text-buffer';
import { assertProperty } from '../support/property';

const WIDTHS = {
  'utf-8': (text: string) => new TextEncoder().encode(text).length,
  'utf-16': (text: string) => text.length,
  'utf-32': (text: string) => [...text].length,
};
const encodings = fc.constantFrom('utf-8', 'utf-16', 'utf-32');
const texts = fc.string({ unit: fc.constantFrom('a', 'é', '€', '😀', '\r', '\n', '\r\n'), maxLength: 8 });

/** Every place that a position can name, found the slow way. */
function places(text: string, encoding: keyof typeof WIDTHS) {
  const offsets = [0, ...[...text.matchAll(/\r\n|./gsu)].map((match) => match.index + match[0].length)];
  return offsets.map((offset) => {
    const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
    return { offset, position: { line: lines.length - 1, character: WIDTHS[encoding](lines.at(-1)!) } };
  });
}

test('after any edits, positions and offsets agree with a fresh count, in each encoding', () => {
  assertProperty(
    fc.property(encodings, texts, fc.array(fc.tuple(fc.nat(), fc.nat(), texts)), (encoding, first, edits) => {
      const buffer = new TextBuffer(first, encoding);
      let text = first;
      for (const [one, other, inserted] of edits) {
        const before = places(text, encoding);
        const [start, end] = [one, other].map((n) => before[n % before.length]).sort((a, b) => a.offset - b.offset);
        const edit = buffer.apply({ range: { start: start.position, end: end.position }, text: inserted });
        expect(edit).toEqual({ start: start.offset, end: end.offset, text: inserted });
        text = applyEdits(text, [edit]);
        const after = places(text, encoding);
        expect(buffer.text).toBe(text);
        expect(after.map(({ offset }) => buffer.positionAt(offset))).toEqual(after.map(({ position }) => position));
      }
    }),
  );
});

test('a position past the end of a line or of the text means that end', () => {
  const buffer = new TextBuffer('ab\r\ncd', 'utf-16');
  expect(buffer.offsetAt({ line: 0, character: 99 })).toBe(2);
  expect(buffer.offsetAt({ line: 9, character: 0 })).toBe(6);
});

test('a byte-order mark counts in positions but is no part of the text', () => {
  const buffer = new TextBuffer('\uFEFFab\ncd', 'utf-8');
  expect(buffer.text).toBe('ab\ncd');
  expect(buffer.rangeOf({ start: 1, end: 4 })).toEqual({
    start: { line: 0, character: 4 },
    end: { line: 1, character: 1 },
  });
  buffer.apply({ range: { start: { line: 0, character: 0 }, end: { line: 0, character: 4 } }, text: 'x' });
  expect([buffer.text, buffer.positionAt(1)]).toEqual(['xb\ncd', { line: 0, character: 1 }]);
});

test('a whole new text becomes the smallest edit', () => {
  expect(new TextBuffer('one two', 'utf-16').apply({ text: 'one, two' })).toEqual({ start: 3, end: 3, text: ',' });
});
