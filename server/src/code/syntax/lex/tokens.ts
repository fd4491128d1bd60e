import { withRoom, END } from '../../../parsing';
import { indentationBefore } from './lines';

export { END };

/** The symbol of text that is no terminal of the grammar. */
export const JUNK = -1;

/** The `indents` entry of a token that is not the first on its line. */
export const MID_LINE = -1;

/** Symbols below `END` belong to a language's own recogniser. They mark the start of a line, and have no text. */
export function isLayout(symbol: number): boolean {
  return symbol < END;
}

/** Tokens `from` up to `to` give way to `symbols`. */
export interface Splice {
  readonly from: number;
  readonly to: number;
  readonly symbols: readonly number[];
}

const COLUMNS = ['symbols', 'starts', 'ends', 'indents'] as const;

/** A text's tokens, in parallel arrays. A finished list ends with one empty `END` token. */
export class Tokens {
  length = 0;
  symbols: Int32Array;
  starts: Int32Array;
  ends: Int32Array;
  /** For the first token on a line, the length of the indentation; for others, `MID_LINE`. */
  indents: Int32Array;

  constructor(
    readonly text: string,
    capacity = 16,
  ) {
    this.symbols = new Int32Array(capacity);
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
    this.indents = new Int32Array(capacity);
  }

  /** Returns `end`, where a lexer goes on. */
  push(symbol: number, start: number, end: number): number {
    const index = this.length++;
    if (index === this.symbols.length) this.reserve(this.length);
    this.symbols[index] = symbol;
    this.starts[index] = start;
    this.ends[index] = end;
    this.indents[index] = indentationBefore(this.text, start) ?? MID_LINE;
    return end;
  }

  finish(): this {
    this.push(END, this.text.length, this.text.length);
    this.indents[this.length - 1] = 0;
    return this;
  }

  textOf(index: number): string {
    return this.text.slice(this.starts[index], this.ends[index]);
  }

  /** Whether no white space or comment separates a token from the one before it. */
  touchesPrevious(index: number): boolean {
    return index > 0 && this.ends[index - 1] === this.starts[index];
  }

  /** The first token of the next line, or the `END` token. The search stops at `limit`. */
  nextLine(index: number, limit = this.length - 1): number {
    let next = index + (isLayout(this.symbols[index]) ? 2 : 1);
    while (next < limit && this.indents[next] === MID_LINE) next++;
    return Math.min(next, this.length - 1);
  }

  /** Adds tokens of another list, moved by `shift` characters. */
  append(source: Tokens, from: number, to: number, shift = 0): this {
    const at = this.length;
    this.reserve((this.length += to - from));
    for (const column of COLUMNS) this[column].set(source[column].subarray(from, to), at);
    for (let index = at; shift !== 0 && index < this.length; index++) {
      this.starts[index] += shift;
      this.ends[index] += shift;
    }
    return this;
  }

  /** Changes the tokens but not the text. New tokens stand where those that they replace stood. */
  splice(splice: Splice): void {
    const { from, to, symbols } = splice;
    const end = from + symbols.length;
    const length = this.length + end - to;
    const offset = from > 0 && from === to ? this.ends[from - 1] : this.starts[from];
    this.reserve(length);
    for (const column of COLUMNS) this[column].copyWithin(end, to, this.length);
    this.length = length;
    this.symbols.set(symbols, from);
    for (let index = to; index < end; index++) {
      this.starts[index] = this.ends[index] = index === from ? offset : this.ends[index - 1];
      this.indents[index] = MID_LINE;
    }
  }

  private reserve(length: number): void {
    for (const column of COLUMNS) this[column] = withRoom(this[column], length);
  }
}
