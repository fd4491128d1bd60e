import type { Leaf, TokenArc, Tree } from '../../../parsing';

export function leavesOf<A extends TokenArc>(tree: Tree<A>): Leaf<A>[] {
  const leaves: Leaf<A>[] = [];
  const pending = [tree];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === 'leaf') leaves.push(next);
    else for (let index = next.children.length - 1; index >= 0; index--) pending.push(next.children[index]);
  }
  return leaves;
}
