import { matchEnd } from '../../../core';
import type { Fault, Rewrite } from '../language';

/** Spaces and marks of no width that arrive with pasted text, and that no language takes for white space. */
export const INVISIBLE = /[\v\f\u0085\u00a0\u00ad\u1680\u2000-\u200f\u2028-\u202f\u205f\u2060\u3000\ufeff]/;

export const INVISIBLE_FAULT: Fault = {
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

/** Turns the invisible characters among some blanks into spaces, or into nothing if they have no width. */
export function plainBlanks(blanks: string): string {
  return blanks.replace(/[^ \t]/g, (mark) => (/\p{Cf}/u.test(mark) ? '' : ' '));
}

export function plainSpaces(text: string, start: number): Rewrite[] {
  const end = invisibleRunEnd(text, start);
  if (end === start) return [];
  const plain = plainBlanks(text.slice(start, end));
  const title = plain.trim() === plain ? 'Delete the invisible character' : 'Use a plain space';
  return [{ fault: INVISIBLE_FAULT, title, edits: [{ start, end, text: plain }] }];
}
