import type { Node, Tree } from 'web-tree-sitter';

const TAG_END = /<\/|\/>/g;
const ELEMENT = /^jsx_(?:self_closing_)?element$/;

/** The outermost ones, in order. They are sought from their closing marks, as a walk of the whole tree takes far longer. */
export function jsxElementsIn({ rootNode }: Tree, text: string): Node[] {
  const elements: Node[] = [];
  const marks = new RegExp(TAG_END);
  for (let mark; (mark = marks.exec(text));) {
    const leaf = rootNode.descendantForIndex(mark.index, marks.lastIndex)!;
    let node: Node | null = leaf.type === mark[0] ? rootNode : null;
    while (node && !ELEMENT.test(node.type)) node = node.id === leaf.id ? null : node.childWithDescendant(leaf);
    if (node) elements.push(node);
    if (node || leaf.childCount === 0) marks.lastIndex = Math.max(marks.lastIndex, (node ?? leaf).endIndex);
  }
  return elements;
}
