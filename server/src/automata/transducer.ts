import type { Semiring } from './semiring';

/** `null` is ε: the arc reads, or writes, nothing. */
export type Label = string | number | null;

export interface Arc<Weight = number> {
  readonly input: Label;
  readonly output: Label;
  readonly weight: Weight;
  readonly to: number;
}

/** A transducer that only has to answer for one input at a time, so it may be as large as an n-gram model. */
export interface Stage<Weight = number> {
  readonly start: number;
  /** The semiring's zero where a path may not end. */
  finalWeight(state: number): Weight;
  arcsOn(state: number, input: Label): readonly Arc<Weight>[];
}

export interface Transducer<Weight = number> extends Stage<Weight> {
  readonly semiring: Semiring<Weight>;
  arcs(state: number): readonly Arc<Weight>[];
}

/** A transducer that is written out arc by arc. Any whole number from 0 is a state, and 0 is the start. */
export class Machine<Weight = number> implements Transducer<Weight> {
  readonly start = 0;
  private readonly arcsByState: (Arc<Weight>[] | undefined)[] = [];
  private readonly finalWeights: (Weight | undefined)[] = [];

  constructor(readonly semiring: Semiring<Weight>) {}

  addArc(from: number, arc: Arc<Weight>): this {
    (this.arcsByState[from] ??= []).push(arc);
    return this;
  }

  setFinal(state: number, weight: Weight = this.semiring.one): this {
    this.finalWeights[state] = weight;
    return this;
  }

  finalWeight(state: number): Weight {
    return this.finalWeights[state] ?? this.semiring.zero;
  }

  arcs(state: number): readonly Arc<Weight>[] {
    return this.arcsByState[state] ?? [];
  }

  arcsOn(state: number, input: Label): readonly Arc<Weight>[] {
    return this.arcs(state).filter((arc) => arc.input === input);
  }
}
