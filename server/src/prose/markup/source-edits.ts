import { editBetween } from '../../core/edits';
import { FILL, MARKUP, type Passage } from '../../core/passage';
import type { Edit, Problem } from '../../core/problem';

const MARKS = new RegExp(`[${MARKUP}${FILL}]`);
const EDITABLE = new RegExp(`[^${MARKUP}]+`, 'g');

/** Makes the fixes of a problem, whose offsets count from the passage, fit the source behind it. */
export function fitToSource(problem: Problem, { kind, text, apostrophe }: Passage): Problem {
  const escaped = (edit: Edit): Edit => (apostrophe ? { ...edit, text: edit.text.replaceAll("'", apostrophe) } : edit);
  const fixes = problem.fixes.map((fix) => {
    const crossesMarks = fix.edits.some(({ start, end }) => MARKS.test(text.slice(start, end)));
    const edits = fix.edits.flatMap((edit) => aroundMarks(edit, text)).map(escaped);
    // A program may depend on the very text of a string.
    return { ...fix, edits, safe: fix.safe && !crossesMarks && kind !== 'string' };
  });
  return { ...problem, fixes };
}

/** Changes only the characters that differ, which keeps entities and escapes, and leaves markup where it is. */
function aroundMarks(edit: Edit, text: string): Edit[] {
  const source = text.slice(edit.start, edit.end);
  if (!MARKS.test(source)) return [edit];
  const shown = source.split('').flatMap((character, at) => (MARKS.test(character) ? [] : [at]));
  const change = editBetween(shown.map((at) => source[at]).join(''), edit.text);
  const from = shown[change.start] ?? source.length;
  const to = shown[change.end] ?? source.length;
  const edits = [...source.slice(from, to).matchAll(EDITABLE)].map(({ index, 0: piece }, order) => {
    const start = edit.start + from + index;
    return { start, end: start + piece.length, text: order === 0 ? change.text : '' };
  });
  return edits.length > 0 ? edits : [{ start: edit.start + from, end: edit.start + from, text: change.text }];
}
