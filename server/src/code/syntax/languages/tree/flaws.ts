import type { Node, Tree } from 'web-tree-sitter';
import type { Span } from '../../../../core';

/** Where tree-sitter skipped text or imagined a token. The outer ones come before those within them. */
export function flawsOf(tree: Tree): Span[] {
  const flaws: Span[] = [];
  const pending: Node[] = tree.rootNode.hasError ? [tree.rootNode] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const flawed = node.children.filter((child) => child.hasError);
    // A missing token that the tree does not show leaves a node in error with no child that is.
    if (node.isError) flaws.push({ start: node.startIndex, end: node.endIndex });
    else if (flawed.length === 0) {
      flaws.push({ start: node.isMissing ? node.endIndex : node.startIndex, end: node.endIndex });
    }
    for (const child of flawed) pending.push(child);
  }
  return flaws;
}
