/**
 * Counts, lists and samples the strings that a grammar and an automaton share, each once.
 * It must not know which parser made their intersection.
 */
import { Heap } from '../../core';
import { type Intersection, UNITS_PER_NAT, determinise } from './intersection';
import type { State, StringSet } from './string-sets';

export interface WeightedString {
  readonly terminals: readonly number[];
  readonly cost: number;
}

interface Prefix {
  readonly terminal: number;
  readonly before?: Prefix;
}

/** The strings that begin with `prefix`, and what the cheapest costs. Without a state, `prefix` alone. */
interface Branch {
  readonly prefix?: Prefix;
  readonly state?: State;
  readonly cost: number;
}

/** The distinct strings of an intersection. They are numbered from 0, in dictionary order of their terminals. */
export class FiniteLanguage {
  readonly count: bigint;
  private readonly strings: StringSet | undefined;
  private readonly counts = new Map<State, bigint>();

  constructor(intersection: Intersection) {
    this.strings = determinise(intersection);
    this.count = this.strings ? this.countFrom(this.strings.state) : 0n;
  }

  at(index: bigint): WeightedString | undefined {
    if (!this.strings || index < 0n || index >= this.count) return undefined;
    const terminals: number[] = [];
    let { state, cost } = this.strings;
    for (let skip = index; ;) {
      if (state.finalCost < Infinity && skip-- === 0n) {
        return { terminals, cost: (cost + state.finalCost) / UNITS_PER_NAT };
      }
      let chosen = 0;
      while (skip >= this.countFrom(state.arcs[chosen].state)) skip -= this.countFrom(state.arcs[chosen++].state);
      const arc = state.arcs[chosen];
      terminals.push(arc.terminal);
      cost += arc.cost;
      state = arc.state;
    }
  }

  /** Different strings, each as likely as any other. `random` gives numbers from 0 to below 1. */
  sample(wanted: number, random: () => number): WeightedString[] {
    // A Fisher-Yates shuffle that stores only the places which it has changed.
    const moved = new Map<bigint, bigint>();
    const drawn: WeightedString[] = [];
    for (let place = 0n; drawn.length < wanted && place < this.count; place++) {
      const chosen = place + randomBelow(this.count - place, random);
      drawn.push(this.at(moved.get(chosen) ?? chosen)!);
      moved.set(chosen, moved.get(place) ?? place);
    }
    return drawn;
  }

  /** The `k` cheapest, or all if there are fewer. */
  best(k: number): WeightedString[] {
    const found: WeightedString[] = [];
    const queue = new Heap<Branch>();
    if (this.strings) queue.push(this.strings);
    for (let branch = queue.pop(); branch && found.length < k; branch = queue.pop()) {
      while (branch.state) branch = takeFreeTurn(branch, branch.state, queue);
      const terminals: number[] = [];
      for (let step = branch.prefix; step; step = step.before) terminals.push(step.terminal);
      found.push({ terminals: terminals.reverse(), cost: branch.cost / UNITS_PER_NAT });
    }
    return found;
  }

  private countFrom(state: State): bigint {
    let count = this.counts.get(state);
    if (count === undefined) {
      count = state.finalCost < Infinity ? 1n : 0n;
      for (const arc of state.arcs) count += this.countFrom(arc.state);
      this.counts.set(state, count);
    }
    return count;
  }
}

/** Goes one step along the branch's cheapest string, and queues the other turns. */
function takeFreeTurn({ prefix, cost }: Branch, state: State, queue: Heap<Branch>): Branch {
  const turns: Branch[] = state.arcs.map((arc) => ({
    prefix: { terminal: arc.terminal, before: prefix },
    state: arc.state,
    cost: cost + arc.cost,
  }));
  if (state.finalCost < Infinity) turns.unshift({ prefix, cost: cost + state.finalCost });
  const free = turns.find((turn) => turn.cost === cost)!;
  for (const turn of turns) if (turn !== free) queue.push(turn);
  return free;
}

/** Draws just enough bits and tries again when they come out too high: a remainder would favour low numbers. */
function randomBelow(limit: bigint, random: () => number): bigint {
  const bits = (limit - 1n).toString(2).length;
  for (;;) {
    let value = 0n;
    for (let drawn = 0; drawn < bits; drawn++) value = 2n * value + (random() < 0.5 ? 0n : 1n);
    if (value < limit) return value;
  }
}
