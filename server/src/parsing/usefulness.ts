import type { Grammar, Production } from './grammar';

/** The symbols that the start symbol leads to. */
export function reachableSymbols(grammar: Grammar): Set<number> {
  const children: number[][] = grammar.names.map(() => []);
  for (const { left, right } of grammar.productions) children[left].push(...right);
  const reached = new Set([grammar.start]);
  for (const symbol of reached) for (const child of children[symbol]) reached.add(child);
  return reached;
}

/** The symbols that derive some string, features aside. */
export function productiveSymbols(grammar: Grammar): Set<number> {
  const productive = new Set(grammar.terminals.keys());
  const users: Production[][] = grammar.names.map(() => []);
  for (const production of grammar.productions) {
    if (production.right.length === 0) productive.add(production.left);
    for (const symbol of new Set(production.right)) users[symbol].push(production);
  }
  for (const symbol of productive) {
    for (const { left, right } of users[symbol]) {
      if (right.every((child) => productive.has(child))) productive.add(left);
    }
  }
  return productive;
}
