import type { LatticeArc } from '../../server/src/lsp/protocol';
import { drawing, label, labelWidth } from './drawing';
import { type Markup, html } from './markup';

const ROW_HEIGHT = 26;
/** The room that an arc takes at each end to bend into its row. */
const BEND = 12;
const MARGIN = 6;

/** The text as written runs along the top; the other arcs hang below it, in their order. */
export function drawLattice(arcs: readonly LatticeArc[]): Markup {
  const places = placeNodes(arcs);
  const rows = packIntoRows(arcs);
  const top = ROW_HEIGHT;
  const shapes = rows.map((row, depth) =>
    row.map((arc) => {
      const [left, right, y] = [places.get(arc.from)!, places.get(arc.to)!, top + depth * ROW_HEIGHT];
      const path = `M${left} ${top} Q${left} ${y} ${left + BEND} ${y} H${right - BEND} Q${right} ${y} ${right} ${top}`;
      const style = arc.written ? 'word' : 'alternative';
      return html`<path d="${path}" />${label(captionOf(arc), (left + right) / 2, y - 10, style)}`;
    }),
  );
  const nodes = [...places.values()].map((x) => html`<circle cx="${x}" cy="${top}" r="3" />`);
  const width = Math.max(0, ...places.values()) + MARGIN;
  return drawing(width, rows.length * ROW_HEIGHT + MARGIN, [...shapes.flat(), ...nodes]);
}

function captionOf({ label, cost }: LatticeArc): string {
  return `${label || 'ε'}${cost === undefined ? '' : ` +${cost.toFixed(1)}`}`;
}

/** Each node stands as far left as the captions of the arcs into it allow. */
function placeNodes(arcs: readonly LatticeArc[]): Map<number, number> {
  const places = new Map<number, number>();
  let x = MARGIN - BEND;
  for (const node of [...new Set(arcs.flatMap((arc) => [arc.from, arc.to]))].sort((a, b) => a - b)) {
    const ends = arcs.filter((arc) => arc.to === node).map((arc) => places.get(arc.from)! + labelWidth(captionOf(arc)));
    x = Math.max(x, ...ends) + BEND;
    places.set(node, x);
  }
  return places;
}

function packIntoRows(arcs: readonly LatticeArc[]): LatticeArc[][] {
  const rows: LatticeArc[][] = [];
  for (const arc of arcs) {
    const free = rows.find((row) => row.every((other) => other.to <= arc.from || arc.to <= other.from));
    if (free) free.push(arc);
    else rows.push([arc]);
  }
  return rows;
}
