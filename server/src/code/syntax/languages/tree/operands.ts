import type { Grammar, Production } from '../../../../parsing';

/**
 * The same language, with every chain of operators grouped from the left. Tree-sitter writes `E -> E op E` and settles
 * the grouping by precedence; taken as it stands, that makes a long sum cubic to parse. Here an expression that ends
 * another becomes an operand: a copy of `E` without the productions that begin with `E`.
 */
export function groupedFromLeft(grammar: Grammar): Grammar {
  const { productions } = grammar;
  const expression = grammar.names.findIndex((name) => /^_?expression$/.test(name));
  const kinds = closure(expression, productions, ({ left, right }) =>
    right.length === 1 ? [left, right[0]] : undefined,
  );
  const corners = closure(expression, productions, ({ left, right }) => [left, right[0]]);
  const begunByIt = closure(expression, productions, ({ left, right }) => [right[0], left]);
  const recursive = [...corners].filter((symbol) => begunByIt.has(symbol));
  const copies = new Map(recursive.map((symbol, index) => [symbol, grammar.names.length + index]));

  const regrouped = productions.map((production) => {
    const { left, right } = production;
    const endsInExpression = kinds.has(left) && right.length > 1 && right.at(-1) === expression;
    return endsInExpression ? { ...production, right: right.with(-1, copies.get(expression)!) } : production;
  });
  const copied = regrouped
    .filter(({ left, right }) => copies.has(left) && right[0] !== expression)
    .map(({ left, right, ...rest }) => ({
      ...rest,
      left: copies.get(left)!,
      right: right.map((symbol, at) => (at === 0 ? (copies.get(symbol) ?? symbol) : symbol)),
    }));
  const names = [...grammar.names, ...recursive.map((symbol) => `${grammar.names[symbol]}'`)];
  return { ...grammar, names, productions: [...regrouped, ...copied] };
}

function closure(
  start: number,
  productions: readonly Production[],
  edgeOf: (production: Production) => [from: number, to: number] | undefined,
): Set<number> {
  const edges = productions.flatMap((production) => (production.right.length > 0 ? [edgeOf(production)] : []));
  const reached = new Set([start]);
  for (const symbol of reached) for (const edge of edges) if (edge?.[0] === symbol) reached.add(edge[1]);
  return reached;
}
