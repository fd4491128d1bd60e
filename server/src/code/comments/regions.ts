import type { Delimited, Delimiter, CommentScanner } from './scanner';

/** A comment with its continuation lines, a docstring, or the inside of a string. */
export interface Region {
  /** A `value` is a string in a data file, and a `description` one whose key says that people read it. */
  readonly kind: 'comment' | 'docstring' | 'string' | 'value' | 'description';
  readonly delimiter: Delimiter;
  readonly start: number;
  /** As in the source. */
  readonly text: string;
  /** The marks that open it. */
  readonly open: string;
  /** The marks that close it; empty for line comments. */
  readonly close: string;
  /** Its first word is the name that the next line declares, as in "Close ends the stream". */
  readonly opensWithName: boolean;
}

/** Without one, a string is not prose. Pasted text may have non-breaking ones only. */
export const SPACE = /[ \u00a0]/;

/** Two words and a space at the least. */
const MIN_STRING_LENGTH = 8;
/** How far to look round a comment or a string. */
const CONTEXT_LENGTH = 160;
const KEY_LENGTH = 30;
const DESCRIBING_KEY =
  /(?:description|summary|title|label|message|help|hint|tooltip|placeholder)["']?\s*(?:[:=]\s*)?$/i;
const ONE_LINE_BREAK = /^(?:\r\n?|\n)[ \t]*$/;

/** `from` must lie outside all comments and strings, or where a region starts. */
export function* regionsOf(text: string, scanner: CommentScanner, from = 0): Generator<Region> {
  for (let first = scanner.next(text, from); first;) {
    const open = text.slice(first.start, first.body.start);
    let last = first;
    let next = scanner.next(text, last.end);
    while (next && first.delimiter.kind === 'line' && continues(text, first, last, next)) {
      last = next;
      next = scanner.next(text, last.end);
    }
    const { start, delimiter } = first;
    const kind = kindOf(text, first);
    if (kind !== undefined) {
      const source = text.slice(start, last.end);
      const opensWithName = kind === 'comment' && isDeclaredAt(text, last.end, source);
      yield { kind, delimiter, start, text: source, open, close: text.slice(last.body.end, last.end), opensWithName };
    }
    first = next;
  }
}

/** Undefined for a string that cannot be prose. */
function kindOf(text: string, delimited: Delimited): Region['kind'] | undefined {
  const { delimiter, start, end } = delimited;
  if (delimiter.kind === 'line' || delimiter.kind === 'block') return 'comment';
  if (isDocstring(text, delimited)) return 'docstring';
  if (end - start < MIN_STRING_LENGTH) return undefined;
  if (delimiter.kind === 'string') return /[bB][rR]?$/.test(before(text, start, 2)) ? undefined : 'string';
  if (!SPACE.test(text.slice(start, end))) return undefined;
  return DESCRIBING_KEY.test(before(text, start, KEY_LENGTH)) ? 'description' : 'value';
}

/** Below a comment that follows code, only one in the same column carries on. */
function continues(text: string, first: Delimited, last: Delimited, next: Delimited): boolean {
  const sameMarks = next.delimiter === last.delimiter && next.body.start - next.start === last.body.start - last.start;
  const gap = text.slice(last.end, next.start);
  if (!sameMarks || !ONE_LINE_BREAK.test(gap)) return false;
  if (last !== first) return true;
  const lead = before(text, first.start, CONTEXT_LENGTH)
    .split(/[\r\n]/)
    .at(-1)!;
  return lead.trim() === '' || lead.length === gap.replace(/[\r\n]/g, '').length;
}

function isDocstring(text: string, { delimiter, start }: Delimited): boolean {
  if (!delimiter.documents) return false;
  return /(?:^\s*|[^\s(,=[+%\\][ \t]*[\r\n]\s*)[rRuU]?$/.test(before(text, start, CONTEXT_LENGTH));
}

function isDeclaredAt(text: string, offset: number, comment: string): boolean {
  const word = /^\W{0,20}(\w+) [a-z]/.exec(comment)?.[1];
  if (word === undefined) return false;
  const line = /^\s*(.*)/.exec(text.slice(offset, offset + CONTEXT_LENGTH))![1];
  return line.includes(word) && line.split(/\W+/).includes(word);
}

function before(text: string, offset: number, length: number): string {
  return text.slice(Math.max(0, offset - length), offset);
}
