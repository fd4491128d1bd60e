import type { WordGraph } from './word-graph';

/** What each slip costs; none may be negative. Letters are UTF-16 units, and `at` is a place in the typed word. */
export interface EditCosts {
  /** The typed letter is not in the intended word. */
  extra(typed: string, at: number): number;
  /** `letter` was left out. `previous` comes before it in the intended word, or is 0. */
  missing(letter: number, previous: number): number;
  /** The typed letter stands for another. */
  substitute(typed: string, at: number, letter: number): number;
  /** The typed letter and the next are swapped. */
  transpose(typed: string, at: number): number;
}

export const UNIT_COSTS: EditCosts = { extra: () => 1, missing: () => 1, substitute: () => 1, transpose: () => 1 };

export interface NearbyWord {
  readonly word: string;
  /** Its number in the graph. */
  readonly index: number;
  /** Of the edits, and of the word itself if there is a prior. */
  readonly cost: number;
}

/** A cost for each word, in steps of `unit`. It lets the walk skip branches that hold only unlikely words. */
export interface WordPrior {
  readonly costs: Uint8Array;
  /** `graph.floors(costs)`. */
  readonly floors: Uint8Array;
  readonly unit: number;
}

export interface WordSearch {
  readonly maxCost: number;
  readonly costs?: EditCosts;
  readonly prior?: WordPrior;
  /** Drops words that cost this much more than the cheapest. */
  readonly beam?: number;
  /**
   * The most that the edits in a word's first letter, first two letters and so on may cost; the last holds for the rest.
   * A graph branches most near its root, so a tight start saves most of the walk.
   */
  readonly editLimits?: readonly number[];
}

/** The graph's words within reach of `typed`, cheapest first. */
export function nearbyWords(graph: WordGraph, typed: string, search: WordSearch): NearbyWord[] {
  const { firstArc, wordCounts, letters, targets } = graph.tables;
  const { prior, beam = Infinity, editLimits = [search.maxCost] } = search;
  const automaton = new LevenshteinAutomaton(typed, search.costs ?? UNIT_COSTS, editLimits[0]);
  const found: NearbyWord[] = [];
  let limit = search.maxCost;

  const follow = (arc: number, depth: number, index: number): void => {
    const state = targets[arc];
    const floor = prior ? floorOf(prior, state, index, wordCounts[state] >>> 1) : 0;
    const budget = Math.min(editLimits[Math.min(depth, editLimits.length - 1)], limit - floor);
    if (automaton.step(depth, letters[arc], budget)) visit(state, depth + 1, index);
  };

  const visit = (state: number, depth: number, index: number): void => {
    const isWord = wordCounts[state] & 1;
    const cost = isWord ? automaton.cost(depth) + (prior ? prior.costs[index] * prior.unit : 0) : NaN;
    if (cost <= limit) {
      found.push({ word: automaton.read(depth), index, cost });
      limit = Math.min(limit, cost + beam);
    }
    // The typed letter goes first: it leads to cheap words early, and so narrows the beam for the other branches.
    const expected = depth < typed.length ? typed.charCodeAt(depth) : -1;
    const end = firstArc[state + 1];
    for (let arc = firstArc[state], next = index + isWord; arc < end && letters[arc] <= expected; arc++) {
      if (letters[arc] === expected) follow(arc, depth, next);
      next += wordCounts[targets[arc]] >>> 1;
    }
    for (let arc = firstArc[state], next = index + isWord; arc < end; arc++) {
      if (letters[arc] !== expected) follow(arc, depth, next);
      next += wordCounts[targets[arc]] >>> 1;
    }
  };

  visit(graph.root, 0, 0);
  return found.filter(({ cost }) => cost <= limit).sort((a, b) => a.cost - b.cost || a.index - b.index);
}

/** A state near the ends of words is shared by so many that its floor says little: its few words are looked at. */
const FEW_WORDS = 8;

/** The least prior cost of the `count` words from `index` on, which all pass through `state`. */
function floorOf({ costs, floors, unit }: WordPrior, state: number, index: number, count: number): number {
  if (count > FEW_WORDS) return floors[state] * unit;
  let least = costs[index];
  for (let at = index + 1; at < index + count; at++) least = Math.min(least, costs[at]);
  return least * unit;
}

/** The cheapest way to type `typed` for `intended`. No letter takes part in two edits. */
export function editCost(typed: string, intended: string, costs: EditCosts = UNIT_COSTS): number {
  const automaton = new LevenshteinAutomaton(typed, costs, Infinity);
  for (let depth = 0; depth < intended.length; depth++) automaton.step(depth, intended.charCodeAt(depth), Infinity);
  return automaton.cost(intended.length);
}

/**
 * Reads an intended word letter by letter. Its state after `depth` letters is a row with the cost of having typed each
 * prefix of the typed word for them. Rows are kept by depth, so that a walk can back up for free. Only the band of
 * cells within the budget is computed; all others count as infinite.
 */
class LevenshteinAutomaton {
  private readonly width: number;
  private readonly typedLetters: number[] = [];
  private readonly extraCosts: number[] = [];
  private readonly transposeCosts: number[] = [];
  private readonly substituteCosts: (number[] | undefined)[] = [];
  private readonly cells: number[] = [];
  /** The band of each row, as first and last cell. An empty band has first > last. */
  private readonly firstLive = [0];
  private readonly lastLive = [0];
  /** What any word that goes on from each row must cost, be it by a swap that is half done. */
  private readonly least = [0];
  private readonly lettersRead: number[] = [];

  constructor(
    private readonly typed: string,
    private readonly costs: EditCosts,
    budget: number,
  ) {
    this.width = typed.length + 1;
    this.cells.push(0);
    for (let at = 0; at < typed.length; at++) {
      this.typedLetters.push(typed.charCodeAt(at));
      this.extraCosts.push(costs.extra(typed, at));
      this.transposeCosts.push(at + 1 < typed.length ? costs.transpose(typed, at) : Infinity);
      this.cells.push(this.cells[at] + this.extraCosts[at]);
      if (this.cells[at + 1] <= budget) this.lastLive[0] = at + 1;
    }
  }

  /** Reads `letter` after the first `depth` letters. False if no word that starts so is within the budget. */
  step(depth: number, letter: number, budget: number): boolean {
    if (this.least[depth] > budget) return false;
    const { cells, width, typedLetters, extraCosts, transposeCosts } = this;
    const previous = depth > 0 ? this.lettersRead[depth - 1] : 0;
    const missing = this.costs.missing(letter, previous);
    const substitute = this.substituteCosts[letter] ?? this.tabulate(letter);
    if (this.least[depth] + Math.min(missing, substitute[width - 1]) > budget) return false;
    const above = depth * width;
    const row = above + width;
    while (cells.length < row + width) cells.push(Infinity);
    const first = this.firstLive[depth];
    const last = this.lastLive[depth];
    // A swap comes from two rows up and two cells to the left.
    const firstSwap = depth > 0 ? this.firstLive[depth - 1] + 2 : width;
    const lastSwap = depth > 0 ? this.lastLive[depth - 1] + 2 : -1;
    const reach = Math.max(last + 1, lastSwap);
    let firstLive = width;
    let lastLive = -3;
    let least = Infinity;
    let left = Infinity;
    for (let at = Math.min(first, firstSwap); at < width && (at <= reach || left <= budget); at++) {
      let cost = at > 0 ? left + extraCosts[at - 1] : Infinity;
      if (at >= first && at <= last) {
        cost = Math.min(cost, cells[above + at] + missing);
        if (at + 2 < width && typedLetters[at + 1] === letter) {
          least = Math.min(least, cells[above + at] + transposeCosts[at]);
        }
      }
      if (at > first && at <= last + 1) cost = Math.min(cost, cells[above + at - 1] + substitute[at - 1]);
      if (at >= firstSwap && at <= lastSwap && typedLetters[at - 2] === letter && typedLetters[at - 1] === previous) {
        cost = Math.min(cost, cells[above - width + at - 2] + transposeCosts[at - 2]);
      }
      cells[row + at] = left = cost;
      if (cost <= budget) {
        if (at < firstLive) firstLive = at;
        lastLive = at;
        least = Math.min(least, cost);
      }
    }
    this.lettersRead[depth] = letter;
    this.firstLive[depth + 1] = firstLive;
    this.lastLive[depth + 1] = lastLive;
    this.least[depth + 1] = least;
    return least <= budget;
  }

  /** Of typing the whole word for the first `depth` letters. */
  cost(depth: number): number {
    return this.lastLive[depth] === this.width - 1 ? this.cells[(depth + 1) * this.width - 1] : Infinity;
  }

  read(depth: number): string {
    return String.fromCharCode(...this.lettersRead.slice(0, depth));
  }

  /** The cost of reading `letter` at each place, and last the least of those. */
  private tabulate(letter: number): number[] {
    const costs = this.typedLetters.map((typed, at) =>
      typed === letter ? 0 : this.costs.substitute(this.typed, at, letter),
    );
    costs.push(Math.min(...costs));
    this.substituteCosts[letter] = costs;
    return costs;
  }
}
