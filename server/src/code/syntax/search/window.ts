import type { Draft } from './draft';
import { isLayout } from '../lex/tokens';

/** How far edits are tried on either side of a failure. The search grows with the square or cube of these. */
const WINDOW = {
  tokensBefore: 40,
  tokensAfter: 40,
  /** Tokens further back, with each pair of brackets counted as one. */
  siblings: 16,
  openBrackets: 4,
  contradictions: 3,
  /** Each edit of a bracket further back costs a parse from there to the failure, so it takes a contradiction. */
  distantTokens: 2000,
};

/** The places at which a failure might have been caused. */
export interface RepairWindow {
  /** From here to the horizon, any edit is tried at any token. */
  readonly near: number;
  readonly horizon: number;
  /** In order. Those before `near` are for brackets only. */
  readonly positions: readonly number[];
  /** Where the indentation says that a bracket is missing or extra. */
  readonly suspects: ReadonlySet<number>;
}

/** A bracket can be missed long before the parser notices, so the window reaches back to wherever that is likely. */
export function windowOf({ parse, tokens, nesting, floor }: Draft): RepairWindow {
  const failure = parse.reached;
  const near = Math.max(floor, failure - WINDOW.tokensBefore);
  const horizon = Math.min(tokens.length, failure + WINDOW.tokensAfter);
  const positions = new Set<number>();
  for (let index = near; index < horizon; index++) positions.add(index);

  let open = nesting.openAt(failure);
  for (let count = 0; open && count < WINDOW.openBrackets; count++, open = open.outer) {
    positions.add(open.index).add(open.index + 1);
  }

  for (let index = failure, count = 0; index > floor && count < WINDOW.siblings; count++) {
    const inner = nesting.openAt(index - 1);
    const closes = inner !== undefined && inner.outer === nesting.openAt(index) && inner.index < index - 1;
    index = closes ? inner.index : index - 1;
    positions.add(index);
  }

  const suspects = new Set<number>();
  const contradictions = nesting.contradictionsIn(floor, failure + 1);
  // The first contradiction is the cause, and the rest follow from it; unless it is only someone's style.
  for (const index of [
    ...contradictions.slice(0, WINDOW.contradictions),
    ...contradictions.slice(-WINDOW.contradictions),
  ]) {
    const lineEnd = isLayout(tokens.symbols[index - 1]) ? index - 1 : index;
    for (const suspect of [lineEnd - 1, lineEnd, index]) suspects.add(suspect);
  }
  const close = [...positions].filter((index) => failure - index <= WINDOW.distantTokens);
  const allowed = [...new Set([...close, ...suspects])].filter((index) => index >= floor);
  return { near, horizon, suspects, positions: allowed.sort((a, b) => a - b) };
}
