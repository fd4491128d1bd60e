import type { Grammar, Production } from './grammar';

export interface EmptyCosts {
  /** By symbol: the cost of its cheapest derivation of the empty string, or Infinity. */
  readonly costs: Float64Array;
  /** By symbol: the production that starts that derivation. Following these never loops. */
  readonly productions: readonly (Production | undefined)[];
}

export function emptyCosts(grammar: Grammar): EmptyCosts {
  const costs = new Float64Array(grammar.names.length).fill(Infinity);
  const productions = new Array<Production | undefined>(grammar.names.length);
  const users: Production[][] = grammar.names.map(() => []);
  const pending: Production[] = [];
  for (const production of grammar.productions) {
    if (production.right.some((symbol) => symbol < grammar.terminals.length)) continue;
    if (production.right.length === 0) pending.push(production);
    for (const symbol of new Set(production.right)) users[symbol].push(production);
  }
  for (const production of pending) {
    const cost = production.right.reduce((sum, symbol) => sum + costs[symbol], production.cost);
    if (cost >= costs[production.left]) continue;
    costs[production.left] = cost;
    productions[production.left] = production;
    for (const user of users[production.left]) pending.push(user);
  }
  return { costs, productions };
}
