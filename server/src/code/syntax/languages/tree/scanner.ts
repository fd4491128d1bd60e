import type { Lexer } from '../../../../parsing';
import { indentationBefore } from '../../lex/lines';
import type { Terminals } from '../../lex/terminals';
import { END, type Tokens } from '../../lex/tokens';
import { Macros, argumentsEnd } from './macros';

/** The layout symbol that comes before the first token of each line. */
export const LINE = END - 1;

/** Adds to the tokens of the grammar-driven `Lexer` what no pattern can declare: the start of each line, and macros. */
export class TokenScanner {
  protected readonly name: number;
  private readonly number: number;
  private readonly macro: number;
  private readonly macros = new WeakMap<Tokens, Macros>();

  constructor(
    protected readonly lexer: Lexer,
    protected readonly terminals: Terminals,
  ) {
    this.name = terminals.named('NAME');
    this.number = terminals.named('NUMBER');
    this.macro = terminals.named('MACRO');
  }

  scan(tokens: Tokens, at: number): number {
    const { text } = tokens;
    const start = this.lexer.skip(text, at);
    if (start === text.length) return start;
    if (indentationBefore(text, start) !== undefined) tokens.push(LINE, start, start);
    return this.scanToken(tokens, start);
  }

  protected scanToken(tokens: Tokens, start: number): number {
    const { terminal, end } = this.lexer.match(tokens.text, start);
    const isMacro = this.macro >= 0 && terminal === this.name && this.isMacro(tokens, tokens.text.slice(start, end));
    return isMacro ? tokens.push(this.macro, start, argumentsEnd(tokens.text, end)) : tokens.push(terminal, start, end);
  }

  private isMacro(tokens: Tokens, name: string): boolean {
    // A unit, as in `64 KB`.
    if (tokens.symbols[tokens.length - 1] === this.number && /^[A-Z]{2}$/.test(name)) return true;
    let macros = this.macros.get(tokens);
    if (!macros) this.macros.set(tokens, (macros = new Macros(tokens.text)));
    return macros.has(name);
  }
}
