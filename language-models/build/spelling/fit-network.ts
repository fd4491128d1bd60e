import { seededRandom } from '../../../server/src/core/random';
import { Network } from '../../../server/src/prose/spelling/network';
import { Urn } from './urn';

/** The candidates for one place in a sentence, with the right choice among them. */
export interface Example {
  readonly candidates: readonly Float32Array[];
  /** The candidate that was meant, or KEEP. */
  readonly right: number;
  /** How often such a place occurs, against one in clean text. */
  readonly weight: number;
}

export const KEEP = -1;

const FITTING = { units: 24, steps: 12_000, batch: 64, rate: 0.01, decay: 0.02, seed: 7 };
/** "Clean" text has typos of its own: this share of them, as against the planted ones, is labelled KEEP. */
const UNNOTICED_TYPOS = 0.1;
const ADAM = { first: 0.9, second: 0.999, epsilon: 1e-8 };

/**
 * Fits costs such that exp(-cost) are the candidates' odds against keeping the words. Examples are drawn so that half
 * are mistakes, which teaches ranking well; the constant feature then takes the odds back to those of real text.
 */
export function fitNetwork(examples: readonly Example[]): Network {
  const random = seededRandom(FITTING.seed);
  const featureCount = examples[0].candidates[0].length;
  const size = featureCount + FITTING.units * (featureCount + 1);
  const weights = Float32Array.from({ length: size }, () => (random() - 0.5) * 0.4);
  const network = new Network(weights, featureCount);
  const clean = new Urn(examples.filter(({ right }) => right === KEEP));
  const planted = new Urn(examples.filter(({ right }) => right !== KEEP));
  const unnoticed = (UNNOTICED_TYPOS * planted.total) / clean.total;
  const [gradient, mean, variance] = [0, 1, 2].map(() => new Float32Array(size));
  for (let step = 1; step <= FITTING.steps; step++) {
    gradient.fill(0);
    for (let drawn = 0; drawn < FITTING.batch; drawn++) {
      addGradient(network, (drawn % 2 === 0 ? clean : planted).draw(random()), unnoticed, gradient);
    }
    const rate = FITTING.rate * (1 - step / FITTING.steps);
    const correction = Math.sqrt(1 - ADAM.second ** step) / (1 - ADAM.first ** step);
    for (let at = 0; at < size; at++) {
      mean[at] += (1 - ADAM.first) * (gradient[at] - mean[at]);
      variance[at] += (1 - ADAM.second) * (gradient[at] ** 2 - variance[at]);
      const decay = at < featureCount ? 0 : FITTING.decay * weights[at];
      weights[at] -= rate * ((correction * mean[at]) / (Math.sqrt(variance[at]) + ADAM.epsilon) + decay);
    }
  }
  weights[featureCount - 1] += Math.log(clean.total / planted.total);
  return network;
}

function addGradient(
  network: Network,
  { candidates, right }: Example,
  unnoticed: number,
  gradient: Float32Array,
): void {
  const odds = candidates.map((features) => Math.exp(Math.min(-network.value(features), 50)));
  const wrong = odds.reduce((sum, value) => sum + value);
  candidates.forEach((features, index) => {
    const labelled = right === KEEP ? (unnoticed * odds[index]) / (1 + unnoticed * wrong) : Number(index === right);
    backPropagate(network, features, labelled - odds[index] / (1 + wrong), gradient);
  });
}

function backPropagate(network: Network, features: Float32Array, slope: number, gradient: Float32Array): void {
  if (Math.abs(slope) < 1e-4) return;
  const { weights, featureCount, unitCount } = network;
  const addRow = (row: number, factor: number): void => {
    for (let at = 0; at < featureCount; at++) gradient[row * featureCount + at] += factor * features[at];
  };
  addRow(0, slope);
  for (let unit = 0, output = weights.length - unitCount; unit < unitCount; unit++, output++) {
    const activation = network.sum(unit + 1, features);
    if (activation <= 0) continue;
    gradient[output] += slope * activation;
    addRow(unit + 1, slope * weights[output]);
  }
}
