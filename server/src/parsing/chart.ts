import { Agenda } from './agenda';
import { ANY_TERMINAL, Forest, NO_VERTEX, type TokenArc } from './forest';
import { ANY_FEATURES, type ErrorRule, type Grammar } from './grammar';
import { withRoom } from './growth';
import { PredictionCosts, PredictionSets, type Predictions } from './predictions';
import { COMPLETE, tablesOf, type ParseTables } from './tables';
import { VertexIndex } from './vertex-index';
import { WaitingItems } from './waiting';

/** In a look-ahead: the input may end here. */
export const END_OF_INPUT = -2;

export interface ChartOptions {
  /** The grammar's start symbol by default. */
  readonly start?: number;
  /** False keeps only each vertex's cheapest derivation. */
  readonly forest?: boolean;
  /** Drops what costs this much more than the best item of its node, counted from the start of the input. */
  readonly beam?: number;
  /** Nonterminals whose productions the beam spares, so that a fallback always survives. */
  readonly neverPruned?: readonly number[];
  /** Which error productions take part: all by default. */
  readonly allowsError?: (rule: ErrorRule) => boolean;
}

/**
 * A weighted Earley parser over an acyclic lattice without ε-arcs. The caller adds nodes in topological order, each
 * with the arcs that lead to it. A node's column depends only on earlier ones, so an edit keeps all before it.
 */
export class Chart<A extends TokenArc = TokenArc> {
  readonly forest: Forest<A>;
  nodeCount = 0;
  /** Attempts to extend an item so far: a measure of work that does not depend on the machine. */
  steps = 0;

  private readonly tables: ParseTables;
  private readonly start: number;
  private readonly beam: number;
  private readonly spared: Uint8Array;
  private readonly openingCost: Float64Array;
  private readonly predictions: Predictions;
  private readonly waiting: WaitingItems;
  private readonly index: VertexIndex;
  private readonly agenda = new Agenda();
  /** Three numbers a node: how many vertices, links and arcs there were before it. */
  private marks = new Int32Array(3 * 64);

  // Of the node being built.
  private readonly lookahead: Int32Array;
  private looksAhead = false;
  private mayEnd = true;
  private costLimit = Infinity;

  constructor(grammar: Grammar, options: ChartOptions = {}) {
    const tables = (this.tables = tablesOf(grammar));
    const { start = grammar.start, forest = true, beam = Infinity, neverPruned = [], allowsError } = options;
    this.start = start;
    this.beam = beam;
    this.spared = new Uint8Array(grammar.names.length);
    for (const symbol of neverPruned) this.spared[symbol] = 1;
    this.openingCost = allowsError ? openingCostsAllowing(tables, allowsError) : tables.openingCost;
    this.forest = new Forest<A>(tables, forest);
    this.predictions = beam < Infinity ? new PredictionCosts(tables) : new PredictionSets(tables);
    this.waiting = new WaitingItems(grammar.names.length);
    this.index = new VertexIndex(this.forest);
    this.lookahead = new Int32Array(tables.lookahead.first.width);

    if (tables.empty.costs[start] < Infinity) {
      const emptyInput = this.forest.addVertex(~start, 0, 0, ANY_FEATURES);
      this.forest.costs[emptyInput] = tables.empty.costs[start];
    }
    this.finishNode();
    this.predictions.predict(0, start, 0);
  }

  /**
   * Adds a node and returns its number. `next`, if given, must list every terminal that will leave the node, and
   * `END_OF_INPUT` if it is final. It saves most of the work, and keeps right recursion linear.
   */
  addNode(incoming: readonly A[], next?: readonly number[]): number {
    this.setLookahead(next);
    this.costLimit = Infinity;
    this.index.begin(this.nodeCount);
    for (const arc of incoming) this.scan(arc);
    const { agenda, forest } = this;
    while (agenda.size > 0) {
      const vertex = agenda.pop();
      const cost = forest.costs[vertex];
      // A vertex is pushed again when it gets cheaper; its dearer entry is stale.
      if (agenda.poppedCost > cost) continue;
      this.attach(~forest.state[vertex], forest.origin[vertex], vertex, forest.features[vertex], cost);
    }
    return this.finishNode();
  }

  /** Keeps the first `nodeCount` nodes; node 0 always stays. */
  truncate(nodeCount: number): void {
    if (nodeCount >= this.nodeCount) return;
    this.nodeCount = Math.max(nodeCount, 1);
    this.forest.vertexCount = this.marks[3 * this.nodeCount];
    this.forest.linkCount = this.marks[3 * this.nodeCount + 1];
    this.forest.arcs.length = this.marks[3 * this.nodeCount + 2];
  }

  /** Whether some path to the node can go on to a parse, or is one. */
  isAlive(node: number): boolean {
    const { groupsStart } = this.waiting;
    return node === 0 || groupsStart[node + 1] > groupsStart[node] || this.accepted(node).length > 0;
  }

  /** The terminals that can come next, features aside. */
  expected(node: number): number[] {
    const { groupsStart, groupSymbol } = this.waiting;
    const { words, width } = this.tables.lookahead.first;
    const awaited = node === 0 ? [this.start] : groupSymbol.subarray(groupsStart[node], groupsStart[node + 1]);
    const terminals: number[] = [];
    for (let word = 0; word < width; word++) {
      let bits = 0;
      for (const symbol of awaited) bits |= words[symbol * width + word];
      for (; bits !== 0; bits &= bits - 1) terminals.push(32 * word + 31 - Math.clz32(bits & -bits));
    }
    return terminals;
  }

  /** The forest's roots for the paths that end at the node, cheapest first: one for each set of features. */
  accepted(node: number): number[] {
    const { state, origin, costs } = this.forest;
    const roots: number[] = [];
    for (let vertex = this.marks[3 * node]; vertex < this.marks[3 * node + 3]; vertex++) {
      if (state[vertex] === ~this.start && origin[vertex] === 0) roots.push(vertex);
    }
    return roots.sort((a, b) => costs[a] - costs[b]);
  }

  private setLookahead(next: readonly number[] | undefined): void {
    this.looksAhead = next !== undefined && !next.includes(ANY_TERMINAL);
    this.mayEnd = !this.looksAhead;
    if (!next || !this.looksAhead) return;
    for (let word = 0; word < this.lookahead.length; word++) this.lookahead[word] = 0;
    for (const terminal of next) {
      if (terminal === END_OF_INPUT) this.mayEnd = true;
      else this.lookahead[terminal >>> 5] |= 1 << terminal;
    }
  }

  private meetsLookahead(sets: Int32Array, symbol: number): boolean {
    const { lookahead } = this;
    for (let word = 0; word < lookahead.length; word++) {
      if (sets[symbol * lookahead.length + word] & lookahead[word]) return true;
    }
    return false;
  }

  private scan(arc: A): void {
    const child = ~(this.forest.arcs.push(arc) - 1);
    const features = arc.features ?? ANY_FEATURES;
    if (arc.terminal !== ANY_TERMINAL) return this.attach(arc.terminal, arc.from, child, features, arc.cost);
    for (const terminal of this.expected(arc.from)) {
      if (terminal !== arc.except) this.attach(terminal, arc.from, child, features, arc.cost);
    }
  }

  /** Hands a symbol, found from node `from` to this one, to the items that await it and the productions that it can open. */
  private attach(symbol: number, from: number, child: number, features: number, cost: number): void {
    const { forest, waiting, predictions, openingCost } = this;
    const { openings, openingsStart, left, initialFeatures } = this.tables;
    for (let item = waiting.first(from, symbol); item !== NO_VERTEX; item = waiting.nextInGroup[item]) {
      const dot = forest.state[item];
      const unified = this.unify(dot, forest.features[item], features);
      if (unified === 0) continue;
      const origin = forest.origin[item];
      this.advance(
        dot,
        origin,
        unified,
        item,
        child,
        0,
        forest.costs[item] + cost,
        predictions.cost(origin, left[dot]),
      );
    }
    for (let index = openingsStart[symbol], end = openingsStart[symbol + 1]; index < end; index++) {
      const dot = openings[index];
      const reach = predictions.cost(from, left[dot]);
      const forward = reach + openingCost[dot] + cost;
      if (forward === Infinity || (forward > this.costLimit && !this.spared[left[dot]])) continue;
      const unified = this.unify(dot, initialFeatures[dot], features);
      if (unified === 0) continue;
      this.advance(dot, from, unified, NO_VERTEX, child, openingCost[dot], openingCost[dot] + cost, reach);
    }
  }

  /** The item's features once it has taken a child, or 0 if some feature is left with no value. */
  private unify(dot: number, itemFeatures: number, childFeatures: number): number {
    const { allowed, shared, featureTops, featureRests } = this.tables;
    this.steps++;
    const common = childFeatures & allowed[dot] & (itemFeatures | ~shared[dot]);
    if (((((common & featureRests) + featureRests) | common) & featureTops) !== featureTops) return 0;
    return itemFeatures & (common | ~shared[dot]);
  }

  /** Moves past the child at `dot`, and then past each symbol that can be empty. `reach` is the cost of all before `origin`. */
  private advance(
    dot: number,
    origin: number,
    features: number,
    previous: number,
    child: number,
    weight: number,
    cost: number,
    reach: number,
  ): void {
    const { tables, forest } = this;
    const left = tables.left[dot];
    for (let next = dot + 1; reach + cost <= this.costLimit || this.spared[left]; next++) {
      const awaited = tables.awaited[next];
      if (awaited === COMPLETE) {
        if (!this.mayEnd && !this.meetsLookahead(tables.lookahead.follow.words, left)) return;
        const constituent = this.index.vertex(~left, origin, (features | ~tables.shared[next]) & tables.allowed[next]);
        if (forest.addLink(constituent, dot, previous, child, weight, cost)) {
          this.agenda.push(constituent, origin, cost);
        }
        return;
      }
      if (!this.looksAhead || this.meetsLookahead(tables.lookahead.first.words, awaited)) {
        const item = this.index.vertex(next, origin, features | tables.forgotten[next]);
        forest.addLink(item, dot, previous, child, weight, cost);
        if (reach + cost + this.beam < this.costLimit) this.costLimit = reach + cost + this.beam;
      }
      const emptyCost = tables.empty.costs[awaited];
      if (emptyCost === Infinity) return;
      weight += emptyCost;
      cost += emptyCost;
    }
  }

  /** Files the node's items under what they await, and predicts those symbols. */
  private finishNode(): number {
    const { forest, waiting, predictions, tables } = this;
    const node = this.nodeCount++;
    const terminalCount = tables.grammar.terminals.length;
    waiting.begin(node, forest.vertexCount);
    predictions.clear(node);
    for (let item = this.marks[3 * node]; item < forest.vertexCount; item++) {
      const dot = forest.state[item];
      if (dot < 0) continue;
      const cost = predictions.cost(forest.origin[item], tables.left[dot]) + forest.costs[item];
      if (cost > this.costLimit && !this.spared[tables.left[dot]]) continue;
      waiting.add(node, tables.awaited[dot], item);
      if (tables.awaited[dot] >= terminalCount) predictions.predict(node, tables.awaited[dot], cost);
    }
    this.marks = withRoom(this.marks, 3 * node + 6);
    this.marks[3 * node + 3] = forest.vertexCount;
    this.marks[3 * node + 4] = forest.linkCount;
    this.marks[3 * node + 5] = forest.arcs.length;
    return node;
  }
}

function openingCostsAllowing(tables: ParseTables, allowsError: (rule: ErrorRule) => boolean): Float64Array {
  const costs = tables.openingCost.slice();
  for (const dot of tables.openings) {
    const { error } = tables.productionAt[dot];
    if (error && !allowsError(error.rule)) costs[dot] = Infinity;
  }
  return costs;
}
