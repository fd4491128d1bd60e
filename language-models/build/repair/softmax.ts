import { FEATURE_SLOTS, type FeatureSink } from '../../../server/src/code/syntax/rank/weights';
import { seededRandom } from '../../../server/src/core/random';
import { softmax } from '../../../server/src/core/softmax';

/** One of the repairs on offer for a failure. Its cost is `prior` plus the weights of its features. */
export interface Choice {
  readonly prior: number;
  readonly slots: Int32Array;
  readonly values: Float32Array;
  readonly isRight: boolean;
}

export interface Regime {
  readonly epochs: number;
  readonly rate: number;
  /** How hard each weight is pulled to zero, whenever it is used. */
  readonly decay: number;
}

/** Collects features for the choices of one failure. What they all share cannot tell them apart, and is left out. */
export class FeatureRecorder implements FeatureSink {
  private current = new Map<number, number>();
  private first: Map<number, number> | undefined;

  add(feature: number, value: number): void {
    const slot = feature & (FEATURE_SLOTS - 1);
    this.current.set(slot, (this.current.get(slot) ?? 0) + value);
  }

  /** The features added since the last call, less those of the first choice. */
  take(prior: number, isRight: boolean): Choice {
    for (const [slot, value] of (this.first ??= new Map(this.current))) this.add(slot, -value);
    const entries = [...this.current].filter(([, value]) => value !== 0);
    this.current = new Map();
    const slots = Int32Array.from(entries, ([slot]) => slot);
    return { prior, isRight, slots, values: Float32Array.from(entries, ([, value]) => value) };
  }
}

/** Weights that make the right choices likely, all of them together, by AdaGrad on a softmax over each failure's. */
export function fitWeights(failures: readonly (readonly Choice[])[], { epochs, rate, decay }: Regime): Float32Array {
  const weights = new Float32Array(FEATURE_SLOTS);
  const squares = new Float32Array(FEATURE_SLOTS).fill(1);
  const gradient = new Float32Array(FEATURE_SLOTS);
  const random = seededRandom(1);
  for (let epoch = 0; epoch < epochs; epoch++) {
    const order = failures.map((choices) => ({ choices, key: random() })).sort((a, b) => a.key - b.key);
    for (const { choices } of order) {
      const scores = choices.map((choice) => -costOf(choice, weights));
      const believed = softmax(scores);
      const wanted = softmax(scores.map((score, index) => (choices[index].isRight ? score : -Infinity)));
      const errors = choices.map((_, index) => wanted[index] - believed[index]);
      const telling = [...choices.keys()].filter((index) => Math.abs(errors[index]) > 1e-3);
      for (const index of telling) {
        const { slots, values } = choices[index];
        for (let at = 0; at < slots.length; at++) gradient[slots[at]] += errors[index] * values[at];
      }
      for (const index of telling) {
        for (const slot of choices[index].slots) {
          if (gradient[slot] === 0) continue;
          squares[slot] += gradient[slot] ** 2;
          weights[slot] -= (rate * (gradient[slot] + decay * weights[slot])) / Math.sqrt(squares[slot]);
          gradient[slot] = 0;
        }
      }
    }
  }
  return weights;
}

/** The share of failures whose cheapest choice is right. */
export function accuracy(failures: readonly (readonly Choice[])[], weights: Float32Array): number {
  const isMended = (choices: readonly Choice[]): boolean => {
    const costs = choices.map((choice) => costOf(choice, weights));
    return choices[costs.indexOf(Math.min(...costs))].isRight;
  };
  return failures.filter(isMended).length / failures.length;
}

function costOf({ prior, slots, values }: Choice, weights: Float32Array): number {
  let cost = prior;
  for (let at = 0; at < slots.length; at++) cost += weights[slots[at]] * values[at];
  return cost;
}
