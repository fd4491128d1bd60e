/**
 * A finite, non-empty set of terminal strings, each with a cost: a state of a minimal acyclic automaton, and what its
 * cheapest string costs. The automaton is deterministic, so a string has one path however many derivations it had.
 */
export interface StringSet {
  readonly cost: number;
  readonly state: State;
}

/** Costs are pushed towards the start: from every state, the cheapest way to the end is free. */
export interface State {
  readonly id: number;
  /** Infinity where no string ends. */
  readonly finalCost: number;
  /** In order of terminal. */
  readonly arcs: readonly Transition[];
}

export interface Transition extends StringSet {
  readonly terminal: number;
}

/** Stops a language whose automaton would fill the heap. */
const MAX_OPERATIONS = 1_000_000;

/**
 * Builds string sets. Equal states are one object, so sets are compared and operations remembered by identity.
 * That takes exact arithmetic: costs are whole numbers.
 */
export class StringSets {
  private readonly states = new Map<string, State>();
  private readonly results = new Map<string, StringSet>();

  /** The set of the empty string alone. */
  readonly emptyString: StringSet = this.make(0, []);

  prepend(terminal: number, rest: StringSet): StringSet {
    return this.make(Infinity, [{ terminal, cost: rest.cost, state: rest.state }]);
  }

  /** A string in both keeps its lower cost. */
  union(a: StringSet | undefined, b: StringSet): StringSet {
    if (!a) return b;
    const [cheap, dear] = a.cost <= b.cost ? [a, b] : [b, a];
    if (cheap.state === dear.state) return cheap;
    const gap = dear.cost - cheap.cost;
    const key = `${cheap.state.id}|${dear.state.id}+${gap}`;
    return dearer(this.results.get(key) ?? this.remember(key, this.merge(cheap.state, dear.state, gap)), cheap.cost);
  }

  concatenate(first: StringSet, second: StringSet): StringSet {
    if (second.state === this.emptyString.state) return dearer(first, second.cost);
    if (first.state === this.emptyString.state) return dearer(second, first.cost);
    const key = `${first.state.id}.${second.state.id}`;
    const joined = this.results.get(key) ?? this.remember(key, this.join(first.state, second.state));
    return dearer(joined, first.cost + second.cost);
  }

  private merge(cheap: State, dear: State, gap: number): StringSet {
    const arcs: Transition[] = [];
    let next = 0;
    for (const arc of dear.arcs) {
      while (next < cheap.arcs.length && cheap.arcs[next].terminal < arc.terminal) arcs.push(cheap.arcs[next++]);
      const rival = cheap.arcs[next]?.terminal === arc.terminal ? cheap.arcs[next++] : undefined;
      const { cost, state } = this.union(rival, dearer(arc, gap));
      arcs.push({ terminal: arc.terminal, cost, state });
    }
    return this.make(Math.min(cheap.finalCost, dear.finalCost + gap), arcs.concat(cheap.arcs.slice(next)));
  }

  private join(first: State, second: State): StringSet {
    const arcs: Transition[] = [];
    for (const arc of first.arcs) {
      const { cost, state } = this.concatenate(arc, { cost: 0, state: second });
      arcs.push({ terminal: arc.terminal, cost, state });
    }
    const longer = this.make(Infinity, arcs);
    return first.finalCost === Infinity ? longer : this.union(longer, { cost: first.finalCost, state: second });
  }

  private make(finalCost: number, arcs: readonly Transition[]): StringSet {
    const cost = arcs.reduce((least, arc) => Math.min(least, arc.cost), finalCost);
    const pushed = cost === 0 ? arcs : arcs.map((arc) => ({ ...arc, cost: arc.cost - cost }));
    const key = `${finalCost - cost};${pushed.map((arc) => `${arc.terminal},${arc.cost},${arc.state.id}`).join(';')}`;
    let state = this.states.get(key);
    if (!state) this.states.set(key, (state = { id: this.states.size, finalCost: finalCost - cost, arcs: pushed }));
    return { cost, state };
  }

  private remember(key: string, result: StringSet): StringSet {
    if (this.results.size >= MAX_OPERATIONS) throw new RangeError('There are too many different strings to count.');
    this.results.set(key, result);
    return result;
  }
}

export function dearer(set: StringSet, by: number): StringSet {
  return by === 0 ? set : { cost: set.cost + by, state: set.state };
}
