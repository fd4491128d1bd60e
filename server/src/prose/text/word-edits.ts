import { joinTouching, MARKUP, type Edit } from '../../core';
import { capitalise, inShape, shapeOf } from './casing';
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
      // Outside the link or the emphasis that the word opens, unless the word must change too.
      const at = lowered ? start : pastMarkup(source, start, -1);
      edits.push({ start: at, end: at + Number(lowered), text: inserted });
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
    const behind = pastMarkup(source, end, 1);
    if (after !== undefined) {
      edits.push({ start: behind, end: behind, text: /^\p{L}/u.test(after) ? ` ${after}` : after });
    }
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

function pastMarkup(source: string, offset: number, direction: 1 | -1): number {
  let at = offset;
  while (source[direction < 0 ? at - 1 : at] === MARKUP) at += direction;
  return at;
}

function startOfSpaces(source: string, offset: number): number {
  let start = offset;
  while (source[start - 1] === ' ') start--;
  return start;
}
