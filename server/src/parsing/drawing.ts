import type { TokenArc } from './forest';
import type { Grammar } from './grammar';
import type { Leaf, Tree } from './trees';

/** A parse tree as plain data. */
export interface LabelledTree {
  readonly label: string;
  /** On leaves: the input that they cover. */
  readonly text?: string;
  readonly children: LabelledTree[];
}

/** Names a tree's symbols, and puts the children of hidden ones in their place. */
export function labelTree<A extends TokenArc>(
  grammar: Grammar,
  root: Tree<A>,
  textOf: (leaf: Leaf<A>) => string,
): LabelledTree {
  const top: LabelledTree[] = [];
  const pending = [{ tree: root, siblings: top }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { tree, siblings } = next;
    const label = grammar.names[tree.symbol];
    if (tree.kind === 'leaf') {
      siblings.push({ label, text: textOf(tree), children: [] });
      continue;
    }
    const hidden = tree !== root && grammar.hidden.has(tree.symbol);
    const children = hidden ? siblings : [];
    if (!hidden) siblings.push({ label, children });
    for (const child of tree.children.toReversed()) pending.push({ tree: child, siblings: children });
  }
  return top[0];
}

/** Past this, indentation stops growing, so that a long list does not draw a picture of quadratic size. */
const MAX_INDENT = 400;

/** One line for each node, joined by box-drawing lines. */
export function drawTree(root: LabelledTree): string {
  const lines: string[] = [];
  const pending = [{ tree: root, lead: '', indent: '' }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { tree, lead, indent } = next;
    lines.push(lead + caption(tree));
    const deeper = (step: string): string => (indent.length < MAX_INDENT ? indent + step : indent);
    tree.children.toReversed().forEach((child, fromLast) => {
      const [joint, step] = fromLast === 0 ? ['└─ ', '   '] : ['├─ ', '│  '];
      pending.push({ tree: child, lead: indent + joint, indent: deeper(step) });
    });
  }
  return lines.join('\n');
}

function caption({ label, text }: LabelledTree): string {
  if (text === undefined) return label;
  const quoted = JSON.stringify(text);
  return quoted.toLowerCase() === label.toLowerCase() ? quoted : `${label} ${quoted}`;
}
