import { BitRows } from './bit-rows';
import type { Grammar } from './grammar';

/** The terminals that can begin and follow each symbol, ignoring features. */
export interface Lookahead {
  readonly first: BitRows;
  readonly follow: BitRows;
}

export function lookaheadSets(grammar: Grammar, isNullable: (symbol: number) => boolean): Lookahead {
  const first = new BitRows(grammar.names.length, grammar.terminals.length);
  const follow = new BitRows(grammar.names.length, grammar.terminals.length);
  const begins: number[][] = grammar.names.map(() => []);
  const endsWith: number[][] = grammar.names.map(() => []);
  for (const { left, right } of grammar.productions) {
    for (const symbol of right) {
      begins[symbol].push(left);
      if (!isNullable(symbol)) break;
    }
    for (const symbol of right.toReversed()) {
      endsWith[left].push(symbol);
      if (!isNullable(symbol)) break;
    }
  }
  grammar.terminals.forEach((_, terminal) => first.add(terminal, terminal));
  first.propagate(begins);
  for (const { right } of grammar.productions) {
    for (let position = 0; position < right.length; position++) {
      for (let next = position + 1; next < right.length; next++) {
        follow.merge(right[position], first, right[next]);
        if (!isNullable(right[next])) break;
      }
    }
  }
  follow.propagate(endsWith);
  return { first, follow };
}
