import { matchEnd } from '../../../../core';
import { isLineBreak } from '../../lex/lines';
import type { Terminals } from '../../lex/terminals';
import { JUNK, MID_LINE, type Tokens } from '../../lex/tokens';

/** With the `t` of template strings, which are read as formatted ones are. */
export const STRING_OPENING = /([uU]|[rR][bBfFtT]?|[bBfFtT][rR]?)?("""|'''|"|')/y;

const TEXT_ESCAPE =
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|N\{[^}\r\n"']+\}|\r\n|[^xuUN])/y;
const BYTES_ESCAPE = /\\(?:x[\da-fA-F]{2}|\r\n|[^x])/y;
const RAW_ESCAPE = /\\(?:\r\n|[^])/y;
const FIELD_BLANKS = /(?:[ \t\f\r\n]+|#[^\r\n]*|\\(?=[\r\n])){0,1000}/y;
const CONVERSION = /![rsa]\s*(?=[:}])/y;

/** Each keeps a file of unclosed fields from taking quadratic time, or the whole stack. */
const LIMITS = { fieldLength: 5000, nesting: 40 };

/** A string's prefix and quotes. */
interface Style {
  readonly quote: string;
  readonly escape: RegExp;
  readonly isRaw: boolean;
  readonly isBytes: boolean;
}

/** A formatted string while it is read. Its text since the last field is one token. */
interface Formatted {
  readonly style: Style;
  readonly start: number;
  textStart: number;
}

/** Reads strings. One that is not closed, or that holds a fault, is a single junk token. */
export class StringLexer {
  readonly string: number;
  private readonly bytes: number;
  private readonly head: number;
  private readonly middle: number;
  private readonly tail: number;
  private nesting = 0;

  constructor(
    private readonly terminals: Terminals,
    private readonly scanToken: (tokens: Tokens, at: number) => number,
  ) {
    this.string = terminals.named('STRING');
    this.bytes = terminals.named('BYTES');
    this.head = terminals.named('FORMAT_HEAD');
    this.middle = terminals.named('FORMAT_MIDDLE');
    this.tail = terminals.named('FORMAT_TAIL');
  }

  /** `STRING_OPENING` matches at `start`. */
  scan(tokens: Tokens, start: number): number {
    STRING_OPENING.lastIndex = start;
    const [opening, prefix = '', quote] = STRING_OPENING.exec(tokens.text)!;
    const isRaw = /r/i.test(prefix);
    const isBytes = /b/i.test(prefix);
    const style = { quote, isRaw, isBytes, escape: isRaw ? RAW_ESCAPE : isBytes ? BYTES_ESCAPE : TEXT_ESCAPE };
    const bodyStart = start + opening.length;
    if (!/[ft]/i.test(prefix)) {
      return this.scanPlain(tokens, start, bodyStart, style, isBytes ? this.bytes : this.string);
    }

    const count = tokens.length;
    const end =
      this.nesting < LIMITS.nesting
        ? this.scanFormatted(tokens, { style, start, textStart: start }, bodyStart)
        : undefined;
    if (end !== undefined) return end;
    tokens.length = count;
    return this.scanPlain(tokens, start, bodyStart, style, JUNK);
  }

  private scanPlain(tokens: Tokens, start: number, bodyStart: number, style: Style, kind: number): number {
    const { text } = tokens;
    const { quote } = style;
    const quoteUnit = quote.charCodeAt(0);
    let symbol = kind;
    for (let at = bodyStart; at < text.length;) {
      const unit = text.charCodeAt(at);
      if (unit === quoteUnit && text.startsWith(quote, at)) return tokens.push(symbol, start, at + quote.length);
      if (quote.length === 1 && isLineBreak(unit)) return tokens.push(JUNK, start, at);
      const next = text[at] === '\\' ? matchEnd(style.escape, text, at) : at + 1;
      if (next === undefined || (style.isBytes && text.charCodeAt(next - 1) > 127)) symbol = JUNK;
      at = next ?? at + 1;
    }
    return tokens.push(JUNK, start, text.length);
  }

  private scanFormatted(tokens: Tokens, string: Formatted, bodyStart: number): number | undefined {
    const close = this.scanText(tokens, string, bodyStart, 0);
    if (close === undefined) return undefined;
    const symbol = string.textStart === string.start ? this.string : this.tail;
    return tokens.push(symbol, string.textStart, close + string.style.quote.length);
  }

  /** Reads text and fields up to the closing quote or, within `specs` format specifications, the closing brace. */
  private scanText(tokens: Tokens, string: Formatted, from: number, specs: number): number | undefined {
    const { text } = tokens;
    const { quote, escape } = string.style;
    let at: number | undefined = from;
    while (at !== undefined && at < text.length) {
      const character: string = text[at];
      if (text.startsWith(quote, at)) return specs === 0 ? at : undefined;
      if (quote.length === 1 && specs === 0 && isLineBreak(text.charCodeAt(at))) return undefined;
      if (character === '\\') at = /[{}]/.test(text[at + 1]) ? at + 1 : matchEnd(escape, text, at);
      else if (character !== '{' && character !== '}') at++;
      else if (specs === 0 && text[at + 1] === character) at += 2;
      else if (character === '}') return specs > 0 ? at : undefined;
      else at = specs < 3 ? this.scanField(tokens, string, at + 1, specs) : undefined;
    }
    return undefined;
  }

  /** Returns the offset after the field's closing brace. */
  private scanField(tokens: Tokens, string: Formatted, from: number, specs: number): number | undefined {
    const { text } = tokens;
    tokens.push(string.textStart === string.start ? this.head : this.middle, string.textStart, from);
    this.nesting++;
    const end = this.scanExpression(tokens, from);
    this.nesting--;
    if (end === undefined) return undefined;
    string.textStart = end;
    const converted = text[end] === '!' ? matchEnd(CONVERSION, text, end) : end;
    if (converted === undefined) return undefined;
    const close = text[converted] === ':' ? this.scanText(tokens, string, converted + 1, specs + 1) : converted;
    return close === undefined ? undefined : close + 1;
  }

  /** Pushes a field's tokens, and returns the offset of the `!`, `:` or `}` after them. */
  private scanExpression(tokens: Tokens, from: number): number | undefined {
    const { text } = tokens;
    let depth = 0;
    let braces = 0;
    for (let at = from; at < Math.min(text.length, from + LIMITS.fieldLength);) {
      const start = matchEnd(FIELD_BLANKS, text, at)!;
      if (start === text.length) break;
      const character = text[start];
      const endsExpression = character === ':' || (character === '!' && text[start + 1] !== '=');
      if (character === '}' ? braces === 0 : endsExpression && depth <= 0) return start;
      const index = tokens.length;
      at = this.scanToken(tokens, start);
      if (tokens.symbols[index] === JUNK && /["']/.test(tokens.textOf(index))) break;
      // Line starts mean nothing in a field.
      tokens.indents[index] = MID_LINE;
      depth += Math.sign(this.terminals.bracket(tokens.symbols[index]));
      braces += character === '{' ? 1 : character === '}' ? -1 : 0;
    }
    return undefined;
  }
}
