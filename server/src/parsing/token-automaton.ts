import { ANY_TERMINAL, type TokenArc } from './forest';

/** An acyclic automaton over terminals, without ε-arcs. It starts at state 0, and every arc leads to a higher state. */
export interface TokenAutomaton<A extends TokenArc = TokenArc> {
  /** By state: the arcs that lead to it. */
  readonly incoming: readonly (readonly A[])[];
  /** By state: Infinity unless a string may end there. */
  readonly finalCosts: readonly number[];
}

/** In the input: any one terminal may stand here, at no cost. */
export const HOLE = -3;

export const MAX_DISTANCE = 3;

/** What inserting, deleting or replacing a token costs, in nats: one slip in about 150 tokens. */
export const EDIT_COST = 5;

/**
 * The strings within `distance` edits of the input, in which any negative number but `HOLE` matches no terminal.
 * A state is a pair of tokens read and edits made. A deletion is an arc that skips tokens, and an insertion or
 * replacement is one arc that stands for every terminal. At distance 0, state `i` follows the first `i` tokens.
 */
export function editAutomaton(input: readonly number[], distance: number): TokenAutomaton {
  const state = (read: number, edits: number): number => read * (distance + 1) + edits;
  const incoming: TokenArc[][] = [];
  const finalCosts: number[] = [];
  for (let read = 0; read <= input.length; read++) {
    const token = input[read - 1];
    for (let edits = 0; edits <= distance; edits++) {
      const arcs: TokenArc[] = [];
      if (edits > 0) arcs.push({ from: state(read, edits - 1), terminal: ANY_TERMINAL, cost: EDIT_COST });
      for (let deleted = 0; deleted <= edits && deleted < read; deleted++) {
        const from = state(read - 1 - deleted, edits - deleted);
        const cost = deleted * EDIT_COST;
        if (token === HOLE) arcs.push({ from, terminal: ANY_TERMINAL, cost });
        else if (token >= 0) arcs.push({ from, terminal: token, cost });
        if (token !== HOLE && deleted < edits) {
          arcs.push({ from: from - 1, terminal: ANY_TERMINAL, except: token, cost: cost + EDIT_COST });
        }
      }
      incoming.push(arcs);
      const unread = input.length - read;
      finalCosts.push(edits + unread <= distance ? unread * EDIT_COST : Infinity);
    }
  }
  return { incoming, finalCosts };
}

export function arcMatches(arc: TokenArc, terminal: number): boolean {
  return arc.terminal === ANY_TERMINAL ? terminal !== arc.except : terminal === arc.terminal;
}
