import type { Candidate, Optimiser } from './trainer';

/** Stochastic gradient descent. `decay` pulls a weight to zero by as much as its candidate was misjudged. */
export function plainSteps({ decay = 0 } = {}): Optimiser {
  return (weights, candidates, errors, rate) => {
    candidates.forEach(({ slots, offset = 0, values }, index) => {
      const error = errors[index];
      for (let at = 0; at < slots.length; at++) {
        const slot = slots[at] + offset;
        weights[slot] += rate * (error * valueAt(values, at) - decay * Math.abs(error) * weights[slot]);
      }
    });
  };
}

export interface AdaGradOptions {
  /** The number of weights. */
  readonly size: number;
  /** Keeps the first steps of a rare feature small. */
  readonly initialSquares: number;
  /** A candidate with a smaller error is passed over. Most are, which saves the time. */
  readonly negligibleError: number;
}

/** Each weight's steps shrink with its gradients so far. `decay` pulls it to zero whenever it moves. */
export function adaGrad({ size, initialSquares, negligibleError }: AdaGradOptions, decay: number): Optimiser {
  const squares = new Float32Array(size).fill(initialSquares);
  const gradient = new Float32Array(size);
  return (weights, candidates, errors, rate) => {
    const telling = [...candidates.keys()].filter((index) => Math.abs(errors[index]) > negligibleError);
    for (const index of telling) {
      const { slots, offset = 0, values } = candidates[index];
      for (let at = 0; at < slots.length; at++) gradient[slots[at] + offset] += errors[index] * valueAt(values, at);
    }
    for (const index of telling) {
      const { slots, offset = 0 } = candidates[index];
      for (let at = 0; at < slots.length; at++) {
        const slot = slots[at] + offset;
        if (gradient[slot] === 0) continue;
        squares[slot] += gradient[slot] ** 2;
        weights[slot] += (rate * (gradient[slot] - decay * weights[slot])) / Math.sqrt(squares[slot]);
        gradient[slot] = 0;
      }
    }
  };
}

/**
 * AdaGrad for a classifier, whose candidates differ only in their offsets. A feature's weights for all the classes
 * share one step size, which shrinks with the gradients of the right class.
 */
export function sharedAdaGrad({ size, initialSquares, negligibleError }: AdaGradOptions): Optimiser {
  const squares = new Float32Array(size).fill(initialSquares);
  return (weights, candidates, errors, rate) => {
    const [{ slots, values }] = candidates;
    const shortfall = Math.max(...errors);
    for (let at = 0; at < slots.length; at++) squares[slots[at]] += (valueAt(values, at) * shortfall) ** 2;
    candidates.forEach(({ offset = 0 }, index) => {
      if (Math.abs(errors[index]) <= negligibleError) return;
      for (let at = 0; at < slots.length; at++) {
        weights[slots[at] + offset] += (rate * valueAt(values, at) * errors[index]) / Math.sqrt(squares[slots[at]]);
      }
    });
  };
}

function valueAt(values: Candidate['values'], at: number): number {
  return typeof values === 'number' ? values : values[at];
}
