import { joinTouching } from '../../../core/edits';
import type { Edit } from '../../../core/problem';
import { capitalise, inShape, shapeOf } from '../../text/casing';
import type { Word } from './words';

export interface WordChange {
  readonly word: Word;
  /** What stands in its place; the empty string deletes it. */
  readonly text?: string;
  /** Words to insert beside it. */
  readonly before?: string;
  readonly after?: string;
  /** Whether a space should come before it. */
  readonly spaced?: boolean;
}

/** The text edits for changes to a sentence's words. They keep the writer's case, and the capital on the first word. */
export function editsFor(changes: readonly WordChange[], words: readonly Word[], source: string): Edit[] {
  const edits: Edit[] = [];
  const apostrophe = source.includes('’') ? '’' : "'";
  let owesCapital = false;
  for (const { word, text, before, after, spaced } of changes) {
    const { start, end } = word;
    const hasCapital = word.isFirst && shapeOf(word.text) !== 'lower';
    if (spaced !== undefined) edits.push({ start: startOfSpaces(source, start), end: start, text: spaced ? ' ' : '' });
    if (before !== undefined) {
      const lowered = hasCapital && word.kind === 'word' && /^\p{Lu}\p{Ll}/u.test(word.text);
      const inserted = `${hasCapital ? capitalise(before) : before} ${lowered ? word.text[0].toLowerCase() : ''}`;
      edits.push({ start, end: start + Number(lowered), text: inserted });
    }
    if (text === '') {
      edits.push(deletion(word, source));
      owesCapital ||= hasCapital;
    } else if (text !== undefined) {
      const shape = word.text === 'I' && !word.isFirst ? 'lower' : owesCapital ? 'capital' : shapeOf(word.text);
      const gap = word.text.startsWith("'") ? ' ' : '';
      edits.push({ start, end, text: gap + inShape(text, shape).replace("'", apostrophe) });
      owesCapital = false;
    }
    if (after !== undefined) edits.push({ start: end, end, text: /^\p{L}/u.test(after) ? ` ${after}` : after });
  }
  const lastDeleted = changes.findLast(({ text }) => text === '')?.word;
  const next = owesCapital ? words.find(({ start }) => start >= lastDeleted!.end) : undefined;
  if (next?.kind === 'word') edits.push({ start: next.start, end: next.start + 1, text: next.text[0].toUpperCase() });
  return joinTouching(edits.sort((a, b) => a.start - b.start || a.end - b.end));
}

/** A word goes with the spaces after it, or else those before it. */
function deletion({ start, end, spaceBefore, isFirst }: Word, source: string): Edit {
  if (!spaceBefore && !isFirst) return { start, end, text: '' };
  let after = end;
  while (source[after] === ' ') after++;
  return { start: after > end ? start : startOfSpaces(source, start), end: after, text: '' };
}

function startOfSpaces(source: string, offset: number): number {
  let start = offset;
  while (source[start - 1] === ' ') start--;
  return start;
}
