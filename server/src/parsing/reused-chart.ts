import { Chart, type ChartOptions } from './chart';
import type { TokenArc } from './forest';
import type { Grammar } from './grammar';

export interface LatticeNode<A extends TokenArc> {
  readonly incoming: readonly A[];
  /** The look-ahead: see `Chart.addNode`. */
  readonly next: readonly number[];
}

/** A chart that parses one lattice after another, and recomputes only the columns from the first changed node on. */
export class ReusedChart<A extends TokenArc> {
  readonly chart: Chart<A>;
  private nodes: readonly LatticeNode<A>[] = [];
  /** The steps that a fresh parse takes up to each node, so that a budget does not depend on what was reused. */
  private readonly stepsUpTo: number[] = [0];

  constructor(grammar: Grammar, options?: ChartOptions) {
    this.chart = new Chart(grammar, options);
  }

  /** How many of the lattice's nodes are in the chart already. */
  sharedWith(nodes: readonly LatticeNode<A>[]): number {
    const most = Math.min(nodes.length, this.chart.nodeCount - 1);
    let shared = 0;
    while (shared < most && isSameNode(nodes[shared], this.nodes[shared])) shared++;
    return shared;
  }

  /** `nodes` lacks node 0. Returns the forest's roots, cheapest first, or undefined if the budget runs out. */
  parse(nodes: readonly LatticeNode<A>[], maxSteps = Infinity): number[] | undefined {
    const { chart, stepsUpTo } = this;
    const shared = this.sharedWith(nodes);
    this.nodes = nodes;
    chart.truncate(shared + 1);
    // Equal arcs may carry other payloads, and trees must show the new ones.
    let arcIndex = 0;
    for (let node = 0; node < shared; node++) {
      for (const arc of nodes[node].incoming) chart.forest.arcs[arcIndex++] = arc;
    }
    for (let node = shared; node < nodes.length && stepsUpTo[node] <= maxSteps; node++) {
      const before = chart.steps;
      chart.addNode(nodes[node].incoming, nodes[node].next);
      stepsUpTo[node + 1] = stepsUpTo[node] + chart.steps - before;
    }
    const finished = chart.nodeCount > nodes.length && stepsUpTo[nodes.length] <= maxSteps;
    return finished ? chart.accepted(nodes.length) : undefined;
  }
}

function isSameNode(a: LatticeNode<TokenArc>, b: LatticeNode<TokenArc>): boolean {
  return (
    a.incoming.length === b.incoming.length &&
    a.next.length === b.next.length &&
    a.incoming.every((arc, index) => isSameArc(arc, b.incoming[index])) &&
    a.next.every((terminal, index) => terminal === b.next[index])
  );
}

function isSameArc(a: TokenArc, b: TokenArc): boolean {
  return (
    a.cost === b.cost &&
    a.terminal === b.terminal &&
    a.from === b.from &&
    a.features === b.features &&
    a.except === b.except
  );
}
