import type { Span } from '../../core/problem';

/** One entry of `grammars/<id>/prose.json`. Where several open at the same place, the first wins. */
export interface Delimiter {
  /** `other` is passed over whole, so that nothing in it opens a comment: a character, a regular expression. */
  readonly kind: 'line' | 'block' | 'string' | 'other';
  /** A regular expression. */
  readonly open: string;
  /** Literal text. */
  readonly close?: string;
  readonly multiline?: boolean;
  /** A backslash in it escapes nothing. */
  readonly raw?: boolean;
  /** Literal text that opens code inside it, up to the matching brace. */
  readonly interpolation?: string;
  /** As a statement of its own, it is a docstring. */
  readonly documents?: boolean;
}

export interface Delimited extends Span {
  readonly delimiter: Delimiter;
  readonly body: Span;
}

/**
 * Finds comments and strings without parsing. That is quick enough to repeat on each keystroke, works on code that is
 * half typed, and serves languages that have no parser here.
 */
export class Scanner {
  private readonly opening: RegExp;
  private readonly entries: readonly { delimiter: Delimiter; opening: RegExp; stop: RegExp }[];

  constructor(delimiters: readonly Delimiter[]) {
    this.opening = new RegExp(delimiters.map(({ open }) => open).join('|'), 'g');
    this.entries = delimiters.map((delimiter) => ({
      delimiter,
      opening: new RegExp(delimiter.open, 'y'),
      stop: stopPattern(delimiter),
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
      const body = { start: this.opening.lastIndex, end: bodyEnd(text, this.opening.lastIndex, delimiter, stop) };
      const { close = '' } = delimiter;
      return { delimiter, start, end: body.end + (text.startsWith(close, body.end) ? close.length : 0), body };
    }
    return undefined;
  }
}

function stopPattern({ close, multiline, raw, interpolation }: Delimiter): RegExp {
  const stops = [close, interpolation].flatMap((literal) => literal?.replace(/\W/g, '\\$&') ?? []);
  if (close && !raw) stops.push('\\\\(?:\\r\\n|[^])');
  if (!multiline) stops.push('[\\r\\n]');
  return new RegExp(stops.join('|'), 'g');
}

function bodyEnd(text: string, from: number, { interpolation }: Delimiter, stop: RegExp): number {
  stop.lastIndex = from;
  for (let match; (match = stop.exec(text));) {
    if (match[0] === interpolation) stop.lastIndex = afterClosingBrace(text, stop.lastIndex);
    else if (match[0][0] !== '\\') return match.index;
  }
  return text.length;
}

function afterClosingBrace(text: string, from: number): number {
  let at = from;
  for (let depth = 1; depth > 0 && at < text.length; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}') depth--;
  }
  return at;
}
