import { type Problem, countBefore } from '../../../../core';
import type { Terminals } from '../../lex/terminals';
import { type Tokens, isLayout } from '../../lex/tokens';

/** After these, a macro is an ordinary operand, whatever it expands to. */
const BEFORE_OPERAND = /^(?:[-+/%|^!?([,.=]|[-+*/%|&^<>=!]=|->|&&|\|\||<<|return|case|sizeof)$/;

/** How many tokens back a macro can be blamed. */
const REACH = 60;

/** In a text that uses macros, more failures than this are the work of one that does not look like a macro. */
const MAX_FAILURES = 4;

/** Tells the failures in a C or C++ text that may be no mistakes, because the macros are not expanded. */
export class MacroDoubts {
  private readonly macro: number;

  constructor(
    private readonly terminals: Terminals,
    private readonly tokens: Tokens,
  ) {
    this.macro = terminals.named('MACRO');
  }

  /** Whether a macro stands in the statement at `offset`, where it could be a keyword, a bracket or half a declaration. */
  isNearMacro(offset: number): boolean {
    const { symbols, starts, length } = this.tokens;
    const first = countBefore(starts.subarray(0, length), (start) => start < offset);
    const before = (index: number): number => (isLayout(symbols[index - 1]) ? index - 2 : index - 1);
    const textAt = (index: number): string => this.terminals.text(symbols[index]);
    let index = before(isLayout(symbols[first]) ? first + 1 : first);
    for (let count = 0; index >= 0 && count < REACH; count++, index = before(index)) {
      if (symbols[index] === this.macro && !BEFORE_OPERAND.test(textAt(before(index)))) return true;
      if (count > 0 && textAt(index) === ';') return false;
    }
    return false;
  }

  /** Those before the first doubtful one, after which nothing is known. No fix is sure enough to apply unseen. */
  trusted(problems: readonly Problem[]): Problem[] {
    const usesMacros = this.tokens.symbols.includes(this.macro);
    if (usesMacros && problems.length > MAX_FAILURES) return [];
    const firstDoubt = problems.findIndex(
      ({ start, end, fixes }) =>
        this.isNearMacro(start) || this.isNearMacro(end) || (usesMacros && fixes[0]?.edits.length !== 1),
    );
    return problems
      .slice(0, firstDoubt < 0 ? undefined : firstDoubt)
      .map((problem) => ({ ...problem, fixes: problem.fixes.map((fix) => ({ ...fix, safe: false })) }));
  }
}
