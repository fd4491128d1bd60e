import { matchEnd } from '../../../core';
import type { Fault, Rewrite } from '../language';

/** Spaces and marks of no width that arrive with pasted text, and that no language takes for white space. */
export const INVISIBLE = /[\v\f\u0085\u00a0\u00ad\u1680\u2000-\u200f\u2028-\u202f\u205f\u2060\u3000\ufeff]/;

const FAULT: Fault = {
  name: 'invisible',
  rule: 'syntax/unexpected',
  message: 'An invisible character, such as a non-breaking space, is not allowed here.',
  cost: 0.5,
  lossless: true,
};

const RUN = new RegExp(`[ \\t]*(?:${INVISIBLE.source}[ \\t]*){1,1000}`, 'y');

/** The end of the blanks at `start`, if there is an invisible character among them; otherwise `start`. */
export function invisibleRunEnd(text: string, start: number): number {
  return matchEnd(RUN, text, start) ?? start;
}

/** Turns the invisible characters among the blanks at `start` into spaces, or into nothing if they have no width. */
export function plainSpaces(text: string, start: number): Rewrite[] {
  const end = invisibleRunEnd(text, start);
  if (end === start) return [];
  const plain = text.slice(start, end).replace(/[^ \t]/g, (mark) => (/\p{Cf}/u.test(mark) ? '' : ' '));
  const title = plain.trim() === plain ? 'Delete the invisible character' : 'Use a plain space';
  return [{ fault: FAULT, title, edits: [{ start, end, text: plain }] }];
}
