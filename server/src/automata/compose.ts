import type { Semiring } from './semiring';
import type { Arc, Label, Stage, Transducer } from './transducer';

/** Feeds each transducer's output to the next. A state is made only when a path reaches it. */
export function compose<Weight>(first: Transducer<Weight>, ...stages: Stage<Weight>[]): Transducer<Weight> {
  return stages.reduce<Transducer<Weight>>((left, right) => new Composition(left, right), first);
}

/**
 * Between two shared symbols both sides may take ε arcs, and every way to interleave them would count as a path of its
 * own. The filter allows one order, the left side's first: once the right side has moved alone, the left must wait.
 */
interface Pair {
  readonly left: number;
  readonly right: number;
  readonly leftWaits: boolean;
}

class Composition<Weight> implements Transducer<Weight> {
  readonly semiring: Semiring<Weight>;
  readonly start: number;
  private readonly pairs: Pair[] = [];
  /** By left state and filter state, then by right state. */
  private readonly states: (Map<number, number> | undefined)[] = [];

  constructor(
    private readonly left: Transducer<Weight>,
    private readonly right: Stage<Weight>,
  ) {
    this.semiring = left.semiring;
    this.start = this.stateOf(left.start, right.start, false);
  }

  finalWeight(state: number): Weight {
    const { left, right } = this.pairs[state];
    const weight = this.left.finalWeight(left);
    return weight === this.semiring.zero ? weight : this.semiring.times(weight, this.right.finalWeight(right));
  }

  arcs(state: number): readonly Arc<Weight>[] {
    const pair = this.pairs[state];
    return [...this.following(pair, this.left.arcs(pair.left)), ...this.rightAlone(pair)];
  }

  arcsOn(state: number, input: Label): readonly Arc<Weight>[] {
    const pair = this.pairs[state];
    const arcs = this.following(pair, this.left.arcsOn(pair.left, input));
    return input === null ? [...arcs, ...this.rightAlone(pair)] : arcs;
  }

  private following(pair: Pair, leftArcs: readonly Arc<Weight>[]): Arc<Weight>[] {
    const arcs: Arc<Weight>[] = [];
    for (const { input, output, weight, to } of leftArcs) {
      if (output === null) {
        if (!pair.leftWaits) arcs.push({ input, output, weight, to: this.stateOf(to, pair.right, false) });
        continue;
      }
      for (const next of this.right.arcsOn(pair.right, output)) {
        const both = this.semiring.times(weight, next.weight);
        arcs.push({ input, output: next.output, weight: both, to: this.stateOf(to, next.to, false) });
      }
    }
    return arcs;
  }

  private rightAlone(pair: Pair): Arc<Weight>[] {
    return this.right.arcsOn(pair.right, null).map((arc) => ({ ...arc, to: this.stateOf(pair.left, arc.to, true) }));
  }

  private stateOf(left: number, right: number, leftWaits: boolean): number {
    const byRight = (this.states[2 * left + Number(leftWaits)] ??= new Map<number, number>());
    let state = byRight.get(right);
    if (state === undefined) {
      state = this.pairs.push({ left, right, leftWaits }) - 1;
      byRight.set(right, state);
    }
    return state;
  }
}
