import { type Semiring, TROPICAL } from './semiring';
import { type Arc, type Label, Machine, type Transducer } from './transducer';

/** A finite transducer without cycles, whose states are numbered so that every arc leads to a higher one. */
export class Lattice<Weight = number> implements Transducer<Weight> {
  readonly start = 0;

  private constructor(
    readonly semiring: Semiring<Weight>,
    private readonly arcsByState: readonly (readonly Arc<Weight>[])[],
    private readonly finalWeights: readonly Weight[],
  ) {}

  /** Writes out all that can be reached from the start. Throws if that holds a cycle. */
  static of<Weight>(source: Transducer<Weight>): Lattice<Weight> {
    const sorted = topologicalOrder(source);
    const numbers = new Map(sorted.map(({ state }, number) => [state, number]));
    const renumber = ({ input, output, weight, to }: Arc<Weight>): Arc<Weight> => {
      return { input, output, weight, to: numbers.get(to)! };
    };
    return new Lattice(
      source.semiring,
      sorted.map(({ arcs }) => arcs.map(renumber)),
      sorted.map(({ state }) => source.finalWeight(state)),
    );
  }

  /** The paths that take one label from each list in turn. */
  static ofChoices(choices: readonly (readonly { label: Label; cost: number }[])[]): Lattice {
    const machine = new Machine(TROPICAL).setFinal(choices.length);
    choices.forEach((choice, from) => {
      for (const { label, cost } of choice) {
        machine.addArc(from, { input: label, output: label, weight: cost, to: from + 1 });
      }
    });
    return Lattice.of(machine);
  }

  states(): number[] {
    return this.finalWeights.map((_, state) => state);
  }

  finalWeight(state: number): Weight {
    return this.finalWeights[state];
  }

  arcs(state: number): readonly Arc<Weight>[] {
    return this.arcsByState[state];
  }

  arcsOn(state: number, input: Label): readonly Arc<Weight>[] {
    return this.arcsByState[state].filter((arc) => arc.input === input);
  }

  /** For each state, the sum of the paths from the start to it. */
  forward(): Weight[] {
    const { semiring } = this;
    const sums = this.finalWeights.map((_, state) => (state === this.start ? semiring.one : semiring.zero));
    this.arcsByState.forEach((arcs, state) => {
      for (const { weight, to } of arcs) sums[to] = semiring.plus(sums[to], semiring.times(sums[state], weight));
    });
    return sums;
  }

  /** For each state, the sum of the paths from it to an end. */
  backward(): Weight[] {
    const { semiring } = this;
    const sums = [...this.finalWeights];
    for (let state = sums.length - 1; state >= 0; state--) {
      for (const { weight, to } of this.arcsByState[state]) {
        sums[state] = semiring.plus(sums[state], semiring.times(weight, sums[to]));
      }
    }
    return sums;
  }

  /** The sum of all paths. */
  total(): Weight {
    return this.backward()[this.start];
  }
}

/** Keeps the best path from being pruned because its cost was added up in another order. */
const ROUNDING_ERROR = 1e-9;

/** Keeps the arcs that lie on a path within `beam` of the cheapest. The weights are tropical. */
export function prune(lattice: Lattice, beam: number): Lattice {
  const forward = lattice.forward();
  const backward = lattice.backward();
  const limit = backward[lattice.start] + beam + ROUNDING_ERROR;
  const within = (cost: number): boolean => cost <= limit && cost < Infinity;
  const kept = new Machine(lattice.semiring);
  for (const state of lattice.states()) {
    if (within(forward[state] + lattice.finalWeight(state))) kept.setFinal(state, lattice.finalWeight(state));
    for (const arc of lattice.arcs(state)) {
      if (within(forward[state] + arc.weight + backward[arc.to])) kept.addArc(state, arc);
    }
  }
  return Lattice.of(kept);
}

interface Visit<Weight> {
  readonly state: number;
  readonly arcs: readonly Arc<Weight>[];
  arcsFollowed: number;
}

/** Depth first, on a stack of its own: a lattice can be longer than the call stack is deep. */
function topologicalOrder<Weight>(source: Transducer<Weight>): Visit<Weight>[] {
  const finished: Visit<Weight>[] = [];
  const stack: Visit<Weight>[] = [];
  const onStack = new Map<number, boolean>();
  const enter = (state: number): void => {
    onStack.set(state, true);
    stack.push({ state, arcs: source.arcs(state), arcsFollowed: 0 });
  };
  enter(source.start);
  while (stack.length > 0) {
    const visit = stack[stack.length - 1];
    if (visit.arcsFollowed === visit.arcs.length) {
      onStack.set(visit.state, false);
      finished.push(stack.pop()!);
      continue;
    }
    const { to } = visit.arcs[visit.arcsFollowed++];
    const open = onStack.get(to);
    if (open) throw new Error(`A lattice must not have cycles, but state ${to} leads back to itself`);
    if (open === undefined) enter(to);
  }
  return finished.reverse();
}
