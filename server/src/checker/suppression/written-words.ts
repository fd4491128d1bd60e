import type { Span } from '../../core';
import { normalizeWord } from '../settings/options';

/** No listed name is longer, and it keeps the work for each problem small. */
const MAX_REACH = 100;

const NAME_CHARACTER = /[\p{L}\p{M}\p{N}_]/u;
const JOINED_CHARACTER = /[\p{L}\p{M}\p{N}_'’.-]/u;
const SEPARATOR = /[\p{N}_'’.-]/u;

/** The form in which listed words are compared. */
export function wordKey(word: string): string {
  return normalizeWord(word).toLowerCase().replace(/'s$/, '');
}

/** The whole name that a word is part of: `parse_reply` for `reply`. */
export function nameAround(text: string, span: Span): string {
  const { start, end } = widened(text, span, NAME_CHARACTER);
  return text.slice(start, end).replace(/['’]s$/, '');
}

/** What a word forms with its neighbours: `on-reply` and `on-reply.md` for the `reply` of `on-reply.md`. */
export function compoundsAround(text: string, span: Span): string[] {
  const whole = widened(text, span, JOINED_CHARACTER);
  const starts = [whole.start];
  const ends = [whole.end];
  for (let at = whole.start; at < span.start; at++) if (SEPARATOR.test(text[at])) starts.push(at + 1);
  for (let at = span.end; at < whole.end; at++) if (SEPARATOR.test(text[at])) ends.push(at);
  const word = text.slice(span.start, span.end);
  return starts.flatMap((start) => ends.map((end) => text.slice(start, end))).filter((each) => each !== word);
}

function widened(text: string, span: Span, character: RegExp): Span {
  let { start, end } = span;
  while (start > Math.max(0, span.start - MAX_REACH) && character.test(text[start - 1])) start--;
  while (end < Math.min(text.length, span.end + MAX_REACH) && character.test(text[end])) end++;
  return { start, end };
}
