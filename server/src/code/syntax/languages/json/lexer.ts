/** JSON's tokens, and the other ways to read a broken one. It must not know how a repair is ranked. */
import { matchEnd } from '../../../../core';
import { INVISIBLE, invisibleRunEnd } from '../../search/invisible';
import { afterLineBreak, isBlank, isLineBreak, lineEnd } from '../../lex/lines';
import type { Terminals } from '../../lex/terminals';
import { JUNK, type Tokens } from '../../lex/tokens';

export type JsonDialect = 'json' | 'jsonc' | 'jsonl';

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;
export const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;
const SINGLE_QUOTED = /'(?:[^'\\\r\n]|\\.){0,5000}'/y;
const BARE_WORD = new RegExp(`(?:(?!//|/\\*|${INVISIBLE.source})[^\\s{}[\\](),:;="“”]){1,5000}`, 'y');

const QUOTE = 34;
const BACKSLASH = 92;

/**
 * Reads JSON. A string with a fault in it, a bare word and a comment where none may stand are each one junk token,
 * so that one edit mends it. The grammar-driven `Lexer` knows only the tokens that are right, and would cut these up.
 */
export class JsonLexer {
  readonly string: number;
  readonly number: number;
  private readonly newline: number;
  /** By character: the terminal that it is on its own, or `JUNK`. */
  private readonly marks: Int32Array;

  constructor(
    private readonly terminals: Terminals,
    private readonly dialect: JsonDialect,
  ) {
    this.string = terminals.named('STRING');
    this.number = terminals.named('NUMBER');
    this.newline = terminals.named('NEWLINE');
    this.marks = Int32Array.from({ length: 128 }, (_, unit) => terminals.literal(String.fromCharCode(unit)));
  }

  scan(tokens: Tokens, from: number): number {
    const { text } = tokens;
    let at = from;
    let unit = text.charCodeAt(at);
    while (isBlank(unit) || (isLineBreak(unit) && this.dialect !== 'jsonl')) unit = text.charCodeAt(++at);
    if (at >= text.length) return text.length;
    if (unit === QUOTE) return this.scanString(tokens, at);
    if (unit < 128 && this.marks[unit] !== JUNK) return tokens.push(this.marks[unit], at, at + 1);
    if (isLineBreak(unit)) return tokens.push(this.newline, at, afterLineBreak(text, at));

    const comment = commentEnd(text, at);
    if (comment > at) {
      const isAllowed =
        this.dialect === 'jsonc' && text[at] === '/' && (text[at + 1] === '/' || isClosed(text, at, comment));
      return isAllowed ? comment : tokens.push(JUNK, at, comment);
    }
    const end =
      matchEnd(SINGLE_QUOTED, text, at) ?? matchEnd(BARE_WORD, text, at) ?? Math.max(invisibleRunEnd(text, at), at + 1);
    const word = text.slice(at, end);
    return tokens.push(NUMBER.test(word) ? this.number : this.terminals.literal(word), at, end);
  }

  private scanString(tokens: Tokens, start: number): number {
    const { text } = tokens;
    let symbol = this.string;
    for (let at = start + 1; ;) {
      at = matchEnd(PLAIN_CHARACTERS, text, at)!;
      const unit = text.charCodeAt(at);
      if (unit === QUOTE) return tokens.push(symbol, start, at + 1);
      if (at >= text.length || isLineBreak(unit)) return tokens.push(JUNK, start, at);
      const escaped = unit === BACKSLASH ? matchEnd(ESCAPE, text, at) : undefined;
      if (escaped === undefined) symbol = JUNK;
      at = escaped ?? at + 1;
    }
  }
}

/** The end of the comment at `start`, in any of the styles that people try; `start` if there is none. */
export function commentEnd(text: string, start: number): number {
  if (text.startsWith('//', start) || /^#(?![0-9a-fA-F]{3})/.test(text.slice(start, start + 4))) {
    return lineEnd(text, start);
  }
  if (!text.startsWith('/*', start)) return start;
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? text.length : close + 2;
}

function isClosed(text: string, start: number, end: number): boolean {
  return end - start >= 4 && text.startsWith('*/', end - 2);
}
