import type { Terminals } from '../lex/terminals';
import { END, MID_LINE, type Tokens } from '../lex/tokens';

/** A bracket that is still open, and through `outer` all those round it. */
export interface OpenBracket {
  readonly symbol: number;
  readonly index: number;
  /** Of the line that it is on. */
  readonly indent: number;
  /** Whether it ends that line, so that its partner should begin one. */
  readonly endsLine: boolean;
  /** Set once a line has contradicted it, which counts only once. */
  readonly contradicted: boolean;
  readonly outer: OpenBracket | undefined;
}

/** Walks over tokens, matching brackets and comparing them with the indentation. It takes any list, however broken. */
export class BracketWalk {
  constructor(
    private readonly terminals: Terminals,
    public open: OpenBracket | undefined,
    /** Of the current line. */
    public indent: number,
  ) {}

  /** Takes a token, and returns whether its indentation contradicts the innermost bracket. */
  step(tokens: Tokens, index: number): boolean {
    const symbol = tokens.symbols[index];
    if (symbol <= END) return false;
    const { open } = this;
    const bracket = this.terminals.bracket(symbol);
    const startsLine = tokens.indents[index] !== MID_LINE;
    if (startsLine) this.indent = tokens.indents[index];
    if (bracket < 0) {
      if (!open) return false;
      this.open = open.outer;
      const { indent } = this;
      // What follows a closing bracket continues the line that opened it.
      this.indent = open.indent;
      return startsLine && !open.contradicted && (open.endsLine ? indent !== open.indent : indent < open.indent);
    }
    const contradicts = startsLine && open !== undefined && !open.contradicted && this.indent <= open.indent;
    if (contradicts) this.open = { ...open, contradicted: true };
    if (bracket > 0) {
      const endsLine = index + 1 < tokens.length && tokens.indents[index + 1] !== MID_LINE;
      this.open = { symbol, index, indent: this.indent, endsLine, contradicted: false, outer: this.open };
    }
    return contradicts;
  }
}

/** The walk's state before each token of a list that is being repaired from left to right. */
export class Nesting {
  private readonly opens: (OpenBracket | undefined)[] = [undefined];
  private readonly indents = [0];
  private readonly contradictions: number[] = [];

  constructor(
    private readonly terminals: Terminals,
    private readonly tokens: Tokens,
  ) {}

  /** The innermost bracket that is open before a token. */
  openAt(index: number): OpenBracket | undefined {
    this.extend(index);
    return this.opens[index];
  }

  /** A walk that goes on from a token. */
  walkFrom(index: number): BracketWalk {
    return new BracketWalk(this.terminals, this.openAt(index), this.indents[index]);
  }

  /** The tokens in a range whose indentation contradicts the brackets. */
  contradictionsIn(from: number, to: number): number[] {
    this.extend(to);
    const { contradictions } = this;
    const first = contradictions.findLastIndex((index) => index < from) + 1;
    return contradictions.slice(first).filter((index) => index < to);
  }

  /** To be called when the tokens from `index` on have changed. */
  forget(index: number): void {
    // An opening bracket has looked at the token after it.
    this.opens.length = this.indents.length = Math.min(this.opens.length, Math.max(index, 1));
    while (this.contradictions.length > 0 && this.contradictions.at(-1)! >= this.opens.length - 1) {
      this.contradictions.pop();
    }
  }

  private extend(limit: number): void {
    const known = this.opens.length - 1;
    if (limit <= known) return;
    const walk = new BracketWalk(this.terminals, this.opens[known], this.indents[known]);
    for (let index = known; index < limit; index++) {
      if (walk.step(this.tokens, index)) this.contradictions.push(index);
      this.opens.push(walk.open);
      this.indents.push(walk.indent);
    }
  }
}

/** For each kind of bracket, how many more are opened than closed. */
export function bracketSurplus(terminals: Terminals, symbols: Iterable<number>): number[] {
  const surplus = [0, 0, 0];
  for (const symbol of symbols) {
    const bracket = terminals.bracket(symbol);
    if (bracket !== 0) surplus[Math.abs(bracket) - 1] += Math.sign(bracket);
  }
  return surplus;
}

/** The first bracket that opens more than `limit` deep. */
export function firstTooDeep(terminals: Terminals, tokens: Tokens, limit: number): number | undefined {
  let depth = 0;
  for (let index = 0; index < tokens.length; index++) {
    depth = Math.max(0, depth + Math.sign(terminals.bracket(tokens.symbols[index])));
    if (depth > limit) return index;
  }
  return undefined;
}
