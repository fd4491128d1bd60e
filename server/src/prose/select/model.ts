import type { Features } from '../score/named-features';

/** The first of the sums goes straight to the log-odds, and the others through a hidden unit each. */
interface Weights {
  readonly biases: readonly number[];
  readonly outputs: readonly number[];
  /** By name: the feature's scale, and then its weight in each sum. */
  readonly features: Readonly<Record<string, readonly number[]>>;
}

/** A small network that turns an arc's features into the odds that it is the right fix. */
export class FittedModel {
  private readonly biases: readonly number[];
  private readonly outputs: readonly number[];
  private readonly features: ReadonlyMap<string, Float64Array>;

  constructor(json: string) {
    const { biases, outputs, features }: Weights = JSON.parse(json);
    this.biases = biases;
    this.outputs = outputs;
    this.features = new Map(Object.entries(features).map(([name, weights]) => [name, new Float64Array(weights)]));
  }

  /** What some features add to the sums. Features that no case had count for nothing. */
  sumsWith(features: Features, sums: ArrayLike<number> = this.biases): Float64Array {
    const added = new Float64Array(sums);
    for (const name in features) {
      const weights = features[name] ? this.features.get(name) : undefined;
      if (!weights) continue;
      const value = Math.asinh(Number(features[name]) / weights[0]);
      for (let unit = 0; unit < added.length; unit++) added[unit] += value * weights[unit + 1];
    }
    return added;
  }

  /** Against the text as written. */
  odds(sums: Float64Array): number {
    let total = sums[0];
    for (let unit = 0; unit < this.outputs.length; unit++) total += this.outputs[unit] * softplus(sums[unit + 1]);
    return Math.exp(total);
  }
}

function softplus(value: number): number {
  return Math.max(value, 0) + Math.log1p(Math.exp(-Math.abs(value)));
}
