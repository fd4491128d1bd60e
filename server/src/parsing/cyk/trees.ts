import type { TokenArc } from '../forest';
import type { Tree } from '../trees';
import type { CykMatrix, RuleUse } from './matrix';

/** A tree of the normal form. */
interface Parse {
  readonly node: number;
  readonly use: RuleUse;
  readonly cost: number;
  readonly children: readonly Parse[];
}

/** The `k` cheapest trees of the normal form, each mapped back to the original grammar. */
export function cykTrees(matrix: CykMatrix, k: number): Tree<TokenArc>[] {
  const known = new Map<number, Parse[]>();
  const parsesOf = (node: number): Parse[] => {
    let parses = known.get(node);
    if (parses) return parses;
    parses = [];
    for (const use of matrix.derivations(node)) {
      if (use.right === undefined) parses.push({ node, use, cost: use.cost, children: [] });
      else parses.push(...pairs(node, use, parsesOf(use.left), parsesOf(use.right), k));
    }
    known.set(node, (parses = cheapest(parses, k)));
    return parses;
  };
  const restore = ({ node, use, children }: Parse): Tree<TokenArc>[] => {
    const [from, to] = [matrix.start(node), matrix.end(node)];
    const { arc, rule } = use;
    const leaves: Tree<TokenArc>[] = arc ? [{ kind: 'leaf', symbol: rule.first, arc, cost: arc.cost, from, to }] : [];
    return matrix.form.restore(rule, leaves.concat(...children.map(restore)), from, to);
  };
  const trees = matrix.roots.flatMap((root) => parsesOf(root.left)).flatMap(restore);
  if (matrix.emptyCost < Infinity) trees.push(...matrix.form.emptyTrees(matrix.form.grammar.start, 0));
  return cheapest(trees, k);
}

/** The pair of ranks i and j has i·j pairs that cost no more, so only those with i·j ≤ k can be among the best. */
function pairs(node: number, use: RuleUse, lefts: readonly Parse[], rights: readonly Parse[], k: number): Parse[] {
  return lefts.flatMap((left, rank) =>
    rights
      .slice(0, Math.floor(k / (rank + 1)))
      .map((right) => ({ node, use, cost: use.cost + left.cost + right.cost, children: [left, right] })),
  );
}

function cheapest<Item extends { readonly cost: number }>(items: Item[], k: number): Item[] {
  return items.sort((a, b) => a.cost - b.cost).slice(0, k);
}
