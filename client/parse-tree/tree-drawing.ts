import type { Tree } from '../../server/src/lsp/protocol';
import { label, labelWidth } from './labels';
import { type Markup, html } from './markup';

const LEVEL_HEIGHT = 40;
/** How far a line stays from the middle of a label. */
const CLEARANCE = 10;

interface Measured {
  readonly label: string;
  readonly children: readonly Measured[];
  readonly width: number;
  readonly levels: number;
}

/** Trees side by side, with their words in one row at the bottom. */
export function drawTrees(trees: readonly Tree[]): Markup {
  const forest = trees.map(measure);
  const levels = levelsOf(forest);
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
        shapes.push(html`<line x1="${x}" y1="${y + CLEARANCE}" x2="${middles[index]}" y2="${childTop}"/>`);
      }
      left += node.width;
      return x;
    });
  }

  drawRow(forest, 0, 0);
  return html`<svg width="${widthOf(forest)}" height="${levels * LEVEL_HEIGHT}">${shapes}</svg>`;
}

function measure(tree: Tree): Measured {
  const children = tree.children.map(measure);
  const width = Math.max(labelWidth(tree.label), widthOf(children));
  return { label: tree.label, children, width, levels: levelsOf(children) + 1 };
}

function widthOf(nodes: readonly Measured[]): number {
  return nodes.reduce((sum, node) => sum + node.width, 0);
}

function levelsOf(nodes: readonly Measured[]): number {
  return nodes.reduce((most, node) => Math.max(most, node.levels), 0);
}
