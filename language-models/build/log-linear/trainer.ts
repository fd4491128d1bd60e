/**
 * Fits every log-linear model of the build: a softmax over some candidates, each scored by a weighted sum of features.
 * It must not know what the features mean.
 */
import { softmax } from '../../../server/src/core/softmax';

export type WeightVector = Float32Array | Float64Array;

/** One of the answers that an example allows. */
export interface Candidate {
  /** Its score before any feature. */
  readonly prior: number;
  /** Where the weights of its features are. */
  readonly slots: ArrayLike<number>;
  /** Added to each slot, so that the classes of a classifier can share one list. */
  readonly offset?: number;
  /** By feature, or one for them all. */
  readonly values: ArrayLike<number> | number;
  /** The log-probability of what was observed, if this is the answer. See `labelled`. */
  readonly evidence: number;
}

/** Moves the weights along one example's gradient. An error is the share that a candidate should get, less what it got. */
export type Optimiser = (
  weights: WeightVector,
  candidates: readonly Candidate[],
  errors: readonly number[],
  rate: number,
) => void;

/** Raises the likelihood of what was observed, one example at a time. */
export class LogLinearTrainer<Vector extends WeightVector> {
  constructor(
    readonly weights: Vector,
    private readonly optimiser: Optimiser,
  ) {}

  learn(candidates: readonly Candidate[], rate: number): void {
    const scores = candidates.map((candidate) => scoreOf(candidate, this.weights));
    const believed = softmax(scores);
    const due = softmax(scores.map((score, index) => score + candidates[index].evidence));
    const errors = due.map((share, index) => share - believed[index]);
    this.optimiser(this.weights, candidates, errors, rate);
  }
}

/** The evidence of a label. Where several candidates are right, it is their sum that is made likely. */
export function labelled(isRight: boolean): number {
  return isRight ? 0 : -Infinity;
}

export function scoreOf({ prior, slots, offset = 0, values }: Candidate, weights: WeightVector): number {
  let sum = 0;
  if (typeof values === 'number') {
    for (let at = 0; at < slots.length; at++) sum += weights[slots[at] + offset];
    return prior + sum * values;
  }
  for (let at = 0; at < slots.length; at++) sum += weights[slots[at] + offset] * values[at];
  return prior + sum;
}
