import { type Edit, type Problem, byPlace, intersect, shiftProblem } from './problem';

/** Comparing this many characters at once is many times quicker than one by one. */
const BLOCK = 2048;

/** Applies edits that do not overlap; each one's offsets refer to the original text. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted(byPlace)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** Makes one edit of those that touch. They must come in the order of the text. */
export function joinTouching(edits: readonly Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    if (last && last.end >= edit.start) {
      joined[joined.length - 1] = { start: last.start, end: Math.max(last.end, edit.end), text: last.text + edit.text };
    } else joined.push(edit);
  }
  return joined;
}

/** The one smallest edit that turns `before` into `after`. It never splits a surrogate pair. */
export function editBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let prefix = 0;
  while (prefix + BLOCK <= shorter && isSameBlock(before, prefix, after, prefix)) prefix += BLOCK;
  while (prefix < shorter && before.charCodeAt(prefix) === after.charCodeAt(prefix)) prefix++;
  if (isHighSurrogate(before.charCodeAt(prefix - 1))) prefix--;
  let suffix = 0;
  while (
    suffix + BLOCK <= shorter - prefix &&
    isSameBlock(before, before.length - suffix - BLOCK, after, after.length - suffix - BLOCK)
  ) {
    suffix += BLOCK;
  }
  while (
    suffix < shorter - prefix &&
    before.charCodeAt(before.length - 1 - suffix) === after.charCodeAt(after.length - 1 - suffix)
  ) {
    suffix++;
  }
  if (suffix > 0 && isHighSurrogate(before.charCodeAt(before.length - 1 - suffix))) suffix--;
  return { start: prefix, end: before.length - suffix, text: after.slice(prefix, after.length - suffix) };
}

function isSameBlock(a: string, inA: number, b: string, inB: number): boolean {
  return a.slice(inA, inA + BLOCK) === b.slice(inB, inB + BLOCK);
}

function isHighSurrogate(unit: number): boolean {
  return unit >= 0xd800 && unit <= 0xdbff;
}

/** Whether any edit of one list collides with one of the other. An insertion at the edge of an edit does not. */
export function overlap(edits: readonly Edit[], others: readonly Edit[]): boolean {
  return edits.some((a) => others.some((b) => intersect(a, b) || (a.start === b.start && a.end === b.end)));
}

/** The problem at its place after an edit, unless the edit touches it or its fixes. */
export function carried<P extends Problem>(problem: P, edit: Edit): P[] {
  const spans = [problem, ...problem.fixes.flatMap((fix) => fix.edits)];
  const growth = edit.text.length - (edit.end - edit.start);
  if (spans.every((span) => span.start > edit.end)) return [shiftProblem(problem, growth)];
  if (spans.some((span) => span.end >= edit.start)) return [];
  const { certainAt = 0 } = problem;
  return [certainAt > edit.start ? { ...problem, certainAt: certainAt + growth } : problem];
}
