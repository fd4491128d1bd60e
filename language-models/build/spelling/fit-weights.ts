import { seededRandom } from '../../../server/src/core/random';
import type { Features } from '../../../server/src/prose/score/word-features';
import { Urn } from './urn';

/** The candidates for one place in a sentence, with the right choice among them. */
export interface Example {
  readonly candidates: readonly Features[];
  /** The candidate that was meant, or KEEP. */
  readonly right: number;
  /** How often such a place occurs, against one in clean text. */
  readonly weight: number;
}

export const KEEP = -1;

const FITTING = { steps: 6000, batch: 64, rate: 0.04, decay: 0.0002, seed: 7 };
/** "Clean" text has typos of its own: this share of them, as against the planted ones, is labelled KEEP. */
const UNNOTICED_TYPOS = 0.08;
const ADAM = { first: 0.9, second: 0.999, epsilon: 1e-8 };

/**
 * Fits weights such that exp(-cost) are the candidates' odds against keeping the words. Examples are drawn so that half
 * are mistakes, which teaches ranking well; the bias then takes the odds back to those of real text.
 */
export function fitWeights(examples: readonly Example[]): Record<string, number> {
  const random = seededRandom(FITTING.seed);
  const used = examples.flatMap(({ candidates }) =>
    candidates.flatMap((all) => Object.keys(all).filter((name) => all[name])),
  );
  const names = [...new Set(used)].sort();
  const rows = examples.map((example) => {
    const vectors = example.candidates.map((all) => Float32Array.from(names, (name) => Number(all[name] ?? 0)));
    return { ...example, vectors };
  });
  const clean = new Urn(rows.filter(({ right }) => right === KEEP));
  const planted = new Urn(rows.filter(({ right }) => right !== KEEP));
  const unnoticed = (UNNOTICED_TYPOS * planted.total) / clean.total;
  const [weights, gradient, mean, variance] = [0, 1, 2, 3].map(() => new Float64Array(names.length));

  for (let step = 1; step <= FITTING.steps; step++) {
    gradient.fill(0);
    for (let drawn = 0; drawn < FITTING.batch; drawn++) {
      const { vectors, right } = (drawn % 2 === 0 ? clean : planted).draw(random());
      const odds = vectors.map((vector) => Math.exp(-vector.reduce((sum, value, at) => sum + value * weights[at], 0)));
      const wrong = odds.reduce((sum, value) => sum + value);
      vectors.forEach((vector, index) => {
        const label = right === KEEP ? (unnoticed * odds[index]) / (1 + unnoticed * wrong) : Number(index === right);
        const slope = (label - odds[index] / (1 + wrong)) / FITTING.batch;
        for (let at = 0; at < vector.length; at++) gradient[at] += slope * vector[at];
      });
    }
    const correction = Math.sqrt(1 - ADAM.second ** step) / (1 - ADAM.first ** step);
    const rate = FITTING.rate * (1 - step / FITTING.steps) * correction;
    for (let at = 0; at < weights.length; at++) {
      const slope = gradient[at] + FITTING.decay * weights[at];
      mean[at] += (1 - ADAM.first) * (slope - mean[at]);
      variance[at] += (1 - ADAM.second) * (slope ** 2 - variance[at]);
      weights[at] -= (rate * mean[at]) / (Math.sqrt(variance[at]) + ADAM.epsilon);
    }
  }
  weights[names.indexOf('bias')] += Math.log(clean.total / planted.total);
  return Object.fromEntries(names.map((name, at) => [name, Number(weights[at].toFixed(2))]));
}
