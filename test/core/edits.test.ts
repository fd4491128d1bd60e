import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, editBetween } from '../../server/src/core/edits';
import { assertProperty } from '../support/property';

const text = fc.string({ unit: fc.constantFrom('a', 'b', '😀', '😁', '𐘀'), maxLength: 6 });

test('the edit between two texts turns one into the other, in whole characters', () => {
  assertProperty(
    fc.property(text, text, (before, after) => {
      const edit = editBetween(before, after);
      expect(applyEdits(before, [edit])).toBe(after);
      expect(edit.text.isWellFormed()).toBe(true);
    }),
  );
});
