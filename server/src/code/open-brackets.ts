import type { Node } from 'web-tree-sitter';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['${', '}'],
]);

/** What closes the brackets that a text leaves open. Nothing, if there are none or if its brackets do not match. */
export function missingClosers(root: Node): string {
  const awaited: string[] = [];
  const pending: Node[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.isMissing) continue;
    // A node without errors closes all that it opens.
    if (node.hasError) for (const child of node.children.toReversed()) pending.push(child);
    else if (CLOSERS.has(node.type)) awaited.push(CLOSERS.get(node.type)!);
    else if (/^[)\]}]$/.test(node.type) && awaited.pop() !== node.type) return '';
  }
  return awaited.reverse().join('');
}
