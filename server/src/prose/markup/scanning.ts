import type { Span } from '../../core';

/** The end of a line, with one or more blank lines after it. */
export const PARAGRAPH_BREAK = /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n](?:\s*[\r\n])?/;

/** `pattern` is sticky. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** `pattern` is global. Where it does not match again, this gives the empty end of the text. */
export function nextMatch(pattern: RegExp, text: string, from: number): Span & { readonly text: string } {
  const { index: start = text.length, 0: matched = '' } = matchAt(pattern, text, from) ?? {};
  return { start, end: start + matched.length, text: matched };
}
