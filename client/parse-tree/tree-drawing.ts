import type { LabelledTree } from '../../server/src/lsp/protocol';
import { drawing, label, labelWidth } from './drawing';
import { type Markup, html } from './markup';

const LEVEL_HEIGHT = 34;
/** How far a line stays from the middle of a label. */
const CLEARANCE = 10;

interface Measured {
  readonly label: string;
  readonly children: readonly Measured[];
  readonly width: number;
  readonly levels: number;
}

/** The words stand in one row at the bottom. */
export function drawTree(tree: LabelledTree): Markup {
  const root = measure(tree);
  const { width, levels } = root;
  const shapes: Markup[] = [];
  const heightOf = (node: Measured, level: number): number =>
    ((node.children.length === 0 ? levels - 1 : level) + 0.5) * LEVEL_HEIGHT;

  /** Draws siblings from `left` on, and returns the middle of each. */
  function drawRow(nodes: readonly Measured[], left: number, level: number): number[] {
    return nodes.map((node) => {
      const middles = drawRow(node.children, left + (node.width - widthOf(node.children)) / 2, level + 1);
      const x = middles.length === 0 ? left + node.width / 2 : (middles[0] + middles.at(-1)!) / 2;
      const y = heightOf(node, level);
      shapes.push(label(node.label, x, y, middles.length === 0 ? 'word' : 'phrase'));
      for (const [index, child] of node.children.entries()) {
        const childTop = heightOf(child, level + 1) - CLEARANCE;
        shapes.push(html`<line x1="${x}" y1="${y + CLEARANCE}" x2="${middles[index]}" y2="${childTop}" />`);
      }
      left += node.width;
      return x;
    });
  }

  drawRow([root], 0, 0);
  return drawing(width, levels * LEVEL_HEIGHT, shapes);
}

function measure({ label, text, children }: LabelledTree): Measured {
  if (text === undefined) return measured(label, children.map(measure));
  // A literal is named after its text, which need not be said twice.
  const isLiteral = label === text || label.startsWith('"');
  return isLiteral ? measured(text, []) : measured(label, [measured(text, [])]);
}

function measured(label: string, children: readonly Measured[]): Measured {
  const levels = 1 + Math.max(0, ...children.map((child) => child.levels));
  return { label, children, levels, width: Math.max(labelWidth(label), widthOf(children)) };
}

function widthOf(nodes: readonly Measured[]): number {
  return nodes.reduce((sum, node) => sum + node.width, 0);
}
