/**
 * Python's tokens and indentation, and other readings of broken strings, Python 2 and other languages' habits.
 * It only offers them, and must not know how they are ranked.
 */
import { matchEnd } from '../../../../core';
import { invisibleRunEnd } from '../../search/invisible';
import { afterLineBreak, blanksAfter, isBlank, isLineBreak, lineEnd } from '../../lex/lines';
import type { Terminals } from '../../lex/terminals';
import { JUNK, type Tokens } from '../../lex/tokens';
import { lineSymbol } from './layout';
import { STRING_OPENING, StringLexer } from './strings';

const NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const DIGITS = String.raw`\d(?:_?\d){0,5000}`;
const EXPONENT = `[eE][+-]?${DIGITS}`;
const NUMBER = new RegExp(
  String.raw`0[xX](?:_?[\da-fA-F]){1,50000}|0[oO](?:_?[0-7]){1,5000}|0[bB](?:_?[01]){1,5000}|` +
    String.raw`(?:${DIGITS}\.(?:${DIGITS})?|\.${DIGITS})(?:${EXPONENT})?[jJ]?|${DIGITS}(?:${EXPONENT}[jJ]?|[jJ])|` +
    String.raw`0(?:_?0){0,5000}|${DIGITS}`,
  'y',
);

/** Python still reads `1if x else 2`, but no other word may touch a number. */
const NUMBER_TAIL = /(?!and|else|for|i[fns]|not|or)\p{XID_Continue}+/uy;

/** Those of other languages come first, so that each is one junk token. */
const OPERATOR = />>>|&&|\|\||[=!]==|<>|=[<>]|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=!:])=|\*\*|\/\/|<<|>>|->|\.\.\.|[^]/uy;

const HASH = 35;
const BACKSLASH = 92;
const FORM_FEED = 12;
const DOT = 46;

/**
 * Reads Python. Each physical line that holds code starts with a line symbol, within brackets too. The grammar-driven
 * `Lexer` cannot serve: a line's symbol depends on its indentation, and formatted strings nest code to any depth.
 */
export class PythonLexer {
  readonly name: number;
  readonly number: number;
  readonly strings: StringLexer;
  /** By character: the terminal that it is if no longer one begins with it, or `JUNK`. */
  private readonly marks = new Int32Array(128).fill(JUNK);

  constructor(readonly terminals: Terminals) {
    this.name = terminals.named('NAME');
    this.number = terminals.named('NUMBER');
    this.strings = new StringLexer(terminals, (tokens, at) => this.scanToken(tokens, at));
    for (const mark of '()[]{},;~') this.marks[mark.charCodeAt(0)] = terminals.literal(mark);
  }

  scan(tokens: Tokens, from: number): number {
    const { text } = tokens;
    let line = from === 0 ? 0 : undefined;
    let at = from;
    while (at < text.length) {
      const unit = text.charCodeAt(at);
      if (isBlank(unit)) at++;
      else if (isLineBreak(unit) || (unit === FORM_FEED && line !== undefined)) line = ++at;
      else if (unit === FORM_FEED) at++;
      else if (unit === HASH) at = lineEnd(text, at);
      else if (isContinuation(text, at)) at = afterLineBreak(text, at + 1);
      else break;
    }
    if (at >= text.length) return text.length;
    if (line !== undefined) tokens.push(lineSymbol(text.slice(line, blanksAfter(text, line))), at, at);
    return this.scanToken(tokens, at);
  }

  private scanToken(tokens: Tokens, start: number): number {
    const { text } = tokens;
    const unit = text.charCodeAt(start);
    if (unit < 128 && this.marks[unit] !== JUNK) return tokens.push(this.marks[unit], start, start + 1);
    if (isDigit(unit) || (unit === DOT && isDigit(text.charCodeAt(start + 1)))) {
      const end = matchEnd(NUMBER, text, start)!;
      const tail = matchEnd(NUMBER_TAIL, text, end);
      return tokens.push(tail === undefined ? this.number : JUNK, start, tail ?? end);
    }
    const nameEnd = matchEnd(NAME, text, start);
    const next = text[nameEnd ?? start];
    if ((next === '"' || next === "'") && matchEnd(STRING_OPENING, text, start)) {
      return this.strings.scan(tokens, start);
    }
    if (nameEnd !== undefined) {
      const keyword = this.terminals.literal(text.slice(start, nameEnd));
      return tokens.push(keyword === JUNK ? this.name : keyword, start, nameEnd);
    }
    const end = Math.max(
      matchEnd(OPERATOR, text, start)!,
      unit < 32 || unit > 127 ? invisibleRunEnd(text, start) : start,
    );
    return tokens.push(this.terminals.literal(text.slice(start, end)), start, end);
  }
}

function isDigit(unit: number): boolean {
  return unit >= 48 && unit <= 57;
}

function isContinuation(text: string, at: number): boolean {
  return (
    text.charCodeAt(at) === BACKSLASH &&
    isLineBreak(text.charCodeAt(at + 1)) &&
    afterLineBreak(text, at + 1) < text.length
  );
}
