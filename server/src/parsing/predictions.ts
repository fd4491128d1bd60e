import { BitRows } from './bit-rows';
import { withRoom } from './growth';
import type { ParseTables } from './tables';

/**
 * Which nonterminals may begin at each node. Predicted items are never built: their closure is precomputed, and a
 * production is opened only once its first child has been found.
 */
export interface Predictions {
  /** Starts a node with nothing predicted. */
  clear(node: number): void;
  /** `cost` is that of the cheapest way from the start of the input to an item that awaits `symbol` here. */
  predict(node: number, symbol: number, cost: number): void;
  /** Infinity if the nonterminal is not predicted. */
  cost(node: number, symbol: number): number;
}

const closures = new WeakMap<ParseTables, BitRows>();

/** For exhaustive parsing: a bit for each nonterminal, whose cost counts as zero. */
export class PredictionSets implements Predictions {
  private readonly closure: BitRows;
  private readonly terminalCount: number;
  private words = new Int32Array(0);

  constructor(tables: ParseTables) {
    this.terminalCount = tables.grammar.terminals.length;
    this.closure = closures.get(tables) ?? leftCornerSets(tables);
    closures.set(tables, this.closure);
  }

  clear(node: number): void {
    const { width } = this.closure;
    this.words = withRoom(this.words, (node + 1) * width);
    for (let word = node * width; word < (node + 1) * width; word++) this.words[word] = 0;
  }

  predict(node: number, symbol: number): void {
    const { width, words } = this.closure;
    const row = (symbol - this.terminalCount) * width;
    for (let word = 0; word < width; word++) this.words[node * width + word] |= words[row + word];
  }

  cost(node: number, symbol: number): number {
    const bit = symbol - this.terminalCount;
    return this.words[node * this.closure.width + (bit >>> 5)] & (1 << bit) ? 0 : Infinity;
  }
}

function leftCornerSets({ grammar, openings, openingsStart, left }: ParseTables): BitRows {
  const base = grammar.terminals.length;
  const count = grammar.names.length - base;
  const sets = new BitRows(count, count);
  const parents = Array.from({ length: count }, (_, row) => {
    sets.add(row, row);
    const dots = openings.subarray(openingsStart[base + row], openingsStart[base + row + 1]);
    return Array.from(dots, (dot) => left[dot] - base);
  });
  sets.propagate(parents);
  return sets;
}

/** For one nonterminal: those that can begin it, itself included, and the cheapest chain of productions down to each. */
interface LeftCorners {
  readonly rows: Int32Array;
  readonly costs: Float32Array;
}

const weightedClosures = new WeakMap<ParseTables, LeftCorners[]>();

/** For beam search: with the cost of reaching each nonterminal, items of different spans can be compared. */
export class PredictionCosts implements Predictions {
  private readonly corners: LeftCorners[];
  private readonly terminalCount: number;
  private readonly width: number;
  private costs = new Float32Array(0);

  constructor(tables: ParseTables) {
    this.terminalCount = tables.grammar.terminals.length;
    this.width = tables.grammar.names.length - this.terminalCount;
    this.corners = weightedClosures.get(tables) ?? leftCornerCosts(tables);
    weightedClosures.set(tables, this.corners);
  }

  clear(node: number): void {
    this.costs = withRoom(this.costs, (node + 1) * this.width);
    this.costs.fill(Infinity, node * this.width, (node + 1) * this.width);
  }

  predict(node: number, symbol: number, cost: number): void {
    const known = this.costs;
    const offset = node * this.width;
    // The closure is transitive: whatever reached this symbol more cheaply has reached all its corners too.
    if (known[offset + symbol - this.terminalCount] <= cost) return;
    const { rows, costs } = this.corners[symbol - this.terminalCount];
    for (let index = 0; index < rows.length; index++) {
      const total = cost + costs[index];
      if (total < known[offset + rows[index]]) known[offset + rows[index]] = total;
    }
  }

  cost(node: number, symbol: number): number {
    return this.costs[node * this.width + symbol - this.terminalCount];
  }
}

function leftCornerCosts({ grammar, openings, left, awaited, openingCost }: ParseTables): LeftCorners[] {
  const base = grammar.terminals.length;
  const dotsOf: number[][] = grammar.names.slice(base).map(() => []);
  for (const dot of openings) if (awaited[dot] >= base) dotsOf[left[dot] - base].push(dot);
  const best = new Float64Array(dotsOf.length);
  return dotsOf.map((_, top) => {
    best.fill(Infinity)[top] = 0;
    const reached = [top];
    const pending = [top];
    for (let index = 0; index < pending.length; index++) {
      for (const dot of dotsOf[pending[index]]) {
        const corner = awaited[dot] - base;
        const cost = best[pending[index]] + openingCost[dot];
        if (cost >= best[corner]) continue;
        if (best[corner] === Infinity) reached.push(corner);
        best[corner] = cost;
        pending.push(corner);
      }
    }
    return { rows: Int32Array.from(reached), costs: new Float32Array(reached.map((row) => best[row])) };
  });
}
