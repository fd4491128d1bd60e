import { editBetween, FILL, MARKUP, type Passage, type Edit, type Problem } from '../../core';

const MARKS = new RegExp(`[${MARKUP}${FILL}]`);
const EDITABLE = new RegExp(`[^${MARKUP}]+`, 'g');

/** Makes the fixes of a problem, whose offsets count from the passage, fit the source behind it. */
export function fitToSource(problem: Problem, passage: Passage): Problem {
  const fixes = problem.fixes.map((fix) => {
    const crossesMarks = fix.edits.some(({ start, end }) => MARKS.test(passage.text.slice(start, end)));
    // A program may depend on the very text of a string, and a table on the width of its cells.
    const isFixed = passage.kind === 'string' || (passage.isAligned === true && fix.edits.some(changesLength));
    const safe = fix.safe && !crossesMarks && !isFixed;
    return { ...fix, safe, edits: editsInSource(fix.edits, passage) };
  });
  return { ...problem, fixes };
}

function changesLength({ start, end, text }: Edit): boolean {
  return text.length !== end - start;
}

export function editsInSource(
  edits: readonly Edit[],
  { text, apostrophe = "'" }: Pick<Passage, 'text' | 'apostrophe'>,
): Edit[] {
  return edits
    .flatMap((edit) => aroundMarks(edit, text))
    .map((edit) => ({ ...edit, text: edit.text.replaceAll("'", apostrophe) }));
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
