import { countBefore } from '../../../core/search';
import type { Terminals } from '../terminals';
import { type Tokens, isLayout } from '../tokens';

/** After these, a macro is an ordinary operand, whatever it expands to. */
const BEFORE_OPERAND = /^(?:[-+/%|^!?([,.=]|[-+*/%|&^<>=!]=|->|&&|\|\||<<|return|case|sizeof)$/;

/** How many tokens back a macro can be blamed. */
const REACH = 60;

/**
 * Whether a failure at `offset` may be the work of a macro: one stands in its statement, or ends the one before, in a
 * place where it could be a keyword, a bracket or half a declaration.
 */
export function isNearMacro(terminals: Terminals, tokens: Tokens, offset: number): boolean {
  const macro = terminals.named('MACRO');
  const first = countBefore(tokens.starts.subarray(0, tokens.length), (start) => start < offset);
  const before = (index: number): number => (isLayout(tokens.symbols[index - 1]) ? index - 2 : index - 1);
  const textAt = (index: number): string => terminals.text(tokens.symbols[index]);
  let index = isLayout(tokens.symbols[first]) ? first + 1 : first;
  for (let count = 0; index >= 0 && count < REACH; count++, index = before(index)) {
    if (tokens.symbols[index] === macro && !BEFORE_OPERAND.test(textAt(before(index))) && count > 0) return true;
    if (count > 1 && textAt(index) === ';') return false;
  }
  return false;
}
