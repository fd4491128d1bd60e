import { lineStartAt } from '../../../core';

export function isLineBreak(unit: number): boolean {
  return unit === 10 || unit === 13;
}

export function isBlank(unit: number): boolean {
  return unit === 32 || unit === 9;
}

/** The start of the run of spaces and tabs that ends at `offset`. */
export function blanksBefore(text: string, offset: number): number {
  let at = offset;
  while (isBlank(text.charCodeAt(at - 1))) at--;
  return at;
}

/** The end of the run of spaces and tabs that starts at `offset`. */
export function blanksAfter(text: string, offset: number): number {
  let at = offset;
  while (isBlank(text.charCodeAt(at))) at++;
  return at;
}

/** How many blanks stand before `offset` on its line, if nothing else does. */
export function indentationBefore(text: string, offset: number): number | undefined {
  const start = blanksBefore(text, offset);
  return start === 0 || isLineBreak(text.charCodeAt(start - 1)) ? offset - start : undefined;
}

/** Where the line's break begins. The search stops at `limit`. */
export function lineEnd(text: string, offset: number, limit = text.length): number {
  const last = Math.min(limit, text.length);
  let at = offset;
  while (at < last && !isLineBreak(text.charCodeAt(at))) at++;
  return at;
}

/** The offset after the line break at `offset`. */
export function afterLineBreak(text: string, offset: number): number {
  return Math.min(text.length, offset + (text.startsWith('\r\n', offset) ? 2 : 1));
}

/** The blanks that begin the line that holds `offset`. */
export function indentationAt(text: string, offset: number): string {
  const start = lineStartAt(text, offset);
  return text.slice(start, blanksAfter(text, start));
}
