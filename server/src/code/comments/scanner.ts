/**
 * Says which parts of a source file are comments and strings, and masks the markup in them.
 * It must not know English, or need a parse.
 */
import type { Span } from '../../core';

/**
 * One entry of `grammars/<id>/prose.json`. Where several open at the same place, the first wins. In `close` and
 * `until`, `$<name>` stands for what a group of `open` matched.
 */
export interface Delimiter {
  /**
   * A `value` is a string in a data file. `other` is passed over whole, so that nothing in it opens a comment: a
   * character, a regular expression, a heredoc.
   */
  readonly kind: 'line' | 'block' | 'string' | 'value' | 'other';
  /** A regular expression. */
  readonly open: string;
  /** Literal text. */
  readonly close?: string;
  /** A regular expression for an end that is no part of it. */
  readonly until?: string;
  readonly multiline?: boolean;
  /** Literal text that opens another of its kind inside it. */
  readonly nests?: string;
  /** A backslash in it escapes nothing. */
  readonly raw?: boolean;
  /** A regular expression for its other escapes, such as a doubled quote. */
  readonly escape?: string;
  /** How an apostrophe is written in it, if a backslash will not do. */
  readonly apostrophe?: string;
  /** Literal text that opens code inside it, up to the matching bracket. */
  readonly interpolation?: string;
  /** As a statement of its own, it is a docstring. */
  readonly documents?: boolean;
  /** The literal text that opens it, on the one comment that "ignore here" writes. */
  readonly marker?: string;
  /** Regular expressions for its own markup: what counts as one word, shows nothing, or ends a passage. */
  readonly masks?: { readonly word?: string; readonly markup?: string; readonly break?: string };
}

export interface Delimited extends Span {
  readonly delimiter: Delimiter;
  readonly body: Span;
}

const GROUP = /\$<(\w+)>/g;
/** A quoted bracket is passed over. */
const BRACES = /(["'])[{}]{1,2}\1|[{}]/g;
const PARENTHESES = /(["'])[()]{1,2}\1|[()]/g;

/**
 * Finds comments and strings without parsing. That is quick enough to repeat on each keystroke, works on code that is
 * half typed, and serves languages that have no parser here. It is not built on `Lexer`, because it leaps over the
 * code between them without reading it, and because their ends may nest or depend on how they opened.
 */
export class CommentScanner {
  private readonly opening: RegExp;
  /** `stop` is absent where it depends on the opening marks. */
  private readonly entries: readonly { delimiter: Delimiter; opening: RegExp; stop: RegExp | undefined }[];

  constructor(readonly delimiters: readonly Delimiter[]) {
    this.opening = new RegExp(delimiters.map(({ open }) => open).join('|'), 'g');
    this.entries = delimiters.map((delimiter) => ({
      delimiter,
      opening: new RegExp(delimiter.open, 'y'),
      stop: `${delimiter.close}${delimiter.until}`.search(GROUP) < 0 ? stopPattern(delimiter) : undefined,
    }));
  }

  /** The first comment or string that opens at or after `from`. */
  next(text: string, from: number): Delimited | undefined {
    this.opening.lastIndex = from;
    for (let match; (match = this.opening.exec(text));) {
      const start = match.index;
      const { delimiter, stop } = this.entries.find(({ opening }) => {
        opening.lastIndex = start;
        return opening.test(text);
      })!;
      if (delimiter.kind === 'other') continue;
      const opened = stop ? delimiter : withGroups(delimiter, match.groups!);
      const bodyStart = this.opening.lastIndex;
      const body = { start: bodyStart, end: bodyEnd(text, bodyStart, opened, stop ?? stopPattern(opened)) };
      const { close = '' } = opened;
      return { delimiter, start, end: body.end + (text.startsWith(close, body.end) ? close.length : 0), body };
    }
    return undefined;
  }
}

function withGroups(delimiter: Delimiter, groups: Readonly<Record<string, string>>): Delimiter {
  const filled = (template?: string): string | undefined => template?.replace(GROUP, (_, name) => groups[name]);
  return { ...delimiter, close: filled(delimiter.close), until: filled(delimiter.until) };
}

/** Its first group is an end, and its second an opening; whatever else it matches is an escape. */
function stopPattern({ close, until, multiline, nests, raw, escape, interpolation }: Delimiter): RegExp {
  const literal = (text?: string): string | undefined => text?.replace(/\W/g, '\\$&');
  const either = (...patterns: (string | false | undefined)[]): string => patterns.filter(Boolean).join('|') || '[]';
  const ends = either(literal(close), until, !multiline && '[\\r\\n]');
  const openings = either(literal(nests), literal(interpolation));
  return new RegExp(either(escape, `(${ends})`, `(${openings})`, !!close && !raw && '\\\\(?:\\r\\n|[^])'), 'g');
}

function bodyEnd(text: string, from: number, { nests }: Delimiter, stop: RegExp): number {
  stop.lastIndex = from;
  for (let match, depth = 0; (match = stop.exec(text));) {
    const { 1: end, 2: opening } = match;
    if (end !== undefined && depth-- === 0) return match.index;
    if (opening === undefined) continue;
    if (opening === nests) depth++;
    else stop.lastIndex = afterClosingBracket(text, stop.lastIndex, opening.includes('(') ? PARENTHESES : BRACES);
  }
  return text.length;
}

function afterClosingBracket(text: string, from: number, brackets: RegExp): number {
  brackets.lastIndex = from;
  for (let match, depth = 1; (match = brackets.exec(text));) {
    if (match[1] === undefined) depth += '({'.includes(match[0]) ? 1 : -1;
    if (depth === 0) return brackets.lastIndex;
  }
  return text.length;
}
