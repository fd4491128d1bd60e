import { ANY_FEATURES, type Grammar, type Production } from './grammar';
import { lookaheadSets, type Lookahead } from './lookahead';
import { emptyCosts, type EmptyCosts } from './nullable';

const cache = new WeakMap<Grammar, ParseTables>();

export function tablesOf(grammar: Grammar): ParseTables {
  let tables = cache.get(grammar);
  if (!tables) cache.set(grammar, (tables = new ParseTables(grammar)));
  return tables;
}

/** What a dot awaits at the end of its production. */
export const COMPLETE = -1;

/**
 * A grammar laid out for the parser. A *dot* is a place in a production: one with n symbols has n + 1 consecutive dots.
 * The typed arrays are indexed by dot unless they say otherwise.
 */
export class ParseTables {
  readonly empty: EmptyCosts;
  readonly lookahead: Lookahead;
  readonly productionAt: Production[] = [];
  readonly position: Int32Array;
  readonly left: Int32Array;
  /** The symbol after the dot, or `COMPLETE`. */
  readonly awaited: Int32Array;
  /** The awaited symbol's constraint; at the end, the left side's. */
  readonly allowed: Int32Array;
  readonly shared: Int32Array;
  /** The features that no later symbol reads. Forgetting them lets more items merge. */
  readonly forgotten: Int32Array;
  /** The values that the production's shared features start with. */
  readonly initialFeatures: Int32Array;
  /** The production's cost, with that of deriving nothing from the symbols before the dot. */
  readonly openingCost: Float64Array;
  /** The dots that can take symbol s as their production's first child, from `openings[openingsStart[s]]` on. */
  readonly openings: Int32Array;
  readonly openingsStart: Int32Array;
  /** The top bit of each feature, and the others: one addition then shows whether every feature has a value left. */
  readonly featureTops: number;
  readonly featureRests: number;

  constructor(readonly grammar: Grammar) {
    this.empty = emptyCosts(grammar);
    this.lookahead = lookaheadSets(grammar, (symbol) => this.empty.costs[symbol] < Infinity);
    const dots = grammar.productions.reduce((count, { right }) => count + right.length + 1, 0);
    this.position = new Int32Array(dots);
    this.left = new Int32Array(dots);
    this.awaited = new Int32Array(dots);
    this.allowed = new Int32Array(dots);
    this.shared = new Int32Array(dots);
    this.forgotten = new Int32Array(dots);
    this.initialFeatures = new Int32Array(dots);
    this.openingCost = new Float64Array(dots);
    const openings: number[][] = grammar.names.map(() => []);
    for (const production of grammar.productions) this.layOut(production, openings);
    this.openings = Int32Array.from(openings.flat());
    this.openingsStart = new Int32Array(openings.length + 1);
    openings.forEach((dots, symbol) => (this.openingsStart[symbol + 1] = this.openingsStart[symbol] + dots.length));
    this.featureTops = grammar.features.reduce((tops, { mask }) => tops | (1 << (31 - Math.clz32(mask))), 0);
    this.featureRests = grammar.features.reduce((all, { mask }) => all | mask, 0) & ~this.featureTops;
  }

  private layOut(production: Production, openings: number[][]): void {
    const { left, right, constraints } = production;
    const firstDot = this.productionAt.length;
    const constraintAt = constraints ? [...constraints.right, constraints.left] : [];
    const initialFeatures = constraintAt.reduce((all, { allowed, shared }) => all & (allowed | ~shared), ANY_FEATURES);
    let openingCost = production.cost;
    for (let position = 0; position <= right.length; position++) {
      const dot = firstDot + position;
      this.productionAt.push(production);
      this.position[dot] = position;
      this.left[dot] = left;
      this.awaited[dot] = right[position] ?? COMPLETE;
      this.allowed[dot] = constraintAt[position]?.allowed ?? ANY_FEATURES;
      this.shared[dot] = constraintAt[position]?.shared ?? 0;
      this.forgotten[dot] = ~constraintAt.slice(position).reduce((mask, { shared }) => mask | shared, 0);
      this.initialFeatures[dot] = initialFeatures;
      this.openingCost[dot] = openingCost;
      if (position === right.length) break;
      if (openingCost < Infinity) openings[right[position]].push(dot);
      openingCost += this.empty.costs[right[position]];
    }
  }
}
