import { hashOf, lineBreakOf } from '../../../core';
import type { SyntaxLanguage } from '../language';
import { Nesting, bracketSurplus } from '../parse/nesting';
import type { TokenParse } from '../parse/parse';
import { terminalsOf, type Terminals } from '../lex/terminals';
import { END, type Splice, type Tokens } from '../lex/tokens';

/** A broken text while it is repaired from left to right: its tokens and chart, with the repairs so far applied. */
export class Draft {
  readonly terminals: Terminals;
  readonly parse: TokenParse;
  readonly tokens: Tokens;
  readonly nesting: Nesting;
  readonly lineBreak: string;
  /** For each kind of bracket, how many more the whole text opens than closes. */
  surplus: readonly number[];
  /** No repair may touch a token before this one, so that the fixes of two findings never overlap. */
  floor = 0;
  /** The single edits made so far, by `habitOf`: people repeat their mistakes. */
  readonly habits = new Set<number>();

  constructor(
    readonly language: SyntaxLanguage,
    failed: TokenParse,
  ) {
    this.terminals = terminalsOf(language.grammar);
    this.parse = failed.copy();
    this.tokens = this.parse.tokens;
    this.nesting = new Nesting(this.terminals, this.tokens);
    this.lineBreak = lineBreakOf(this.tokens.text);
    this.surplus = bracketSurplus(this.terminals, this.tokens.symbols.subarray(0, this.tokens.length));
  }

  /** `splices` are in order, and all refer to the tokens as they are now. */
  apply(splices: readonly Splice[]): void {
    const { length } = this.tokens;
    this.surplus = this.surplusAfter(splices);
    for (const splice of splices) this.habits.add(this.habitOf(splice));
    for (const splice of splices.toReversed()) this.parse.splice(splice);
    this.nesting.forget(splices[0].from);
    this.floor = Math.min(splices.at(-1)!.to + this.tokens.length - length + 1, this.tokens.length - 1);
  }

  habitOf({ from, to, symbols }: Splice): number {
    const removed = to > from ? this.tokens.symbols[from] : END;
    return hashOf(to - from, removed, symbols.length, symbols[0] ?? END);
  }

  surplusAfter(splices: readonly Splice[]): number[] {
    const oldSymbols = splices.flatMap(({ from, to }) => [...this.tokens.symbols.subarray(from, to)]);
    const newSymbols = splices.flatMap(({ symbols }) => symbols);
    const removed = bracketSurplus(this.terminals, oldSymbols);
    const added = bracketSurplus(this.terminals, newSymbols);
    return this.surplus.map((count, kind) => count - removed[kind] + added[kind]);
  }
}
