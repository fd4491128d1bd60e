/**
 * A function of some features: a weighted sum of them, plus one layer of rectified units.
 *
 * The weights are rows of one per feature: first the sum's row, then a row for each unit; the units' output weights
 * follow. A constant feature stands in for the biases.
 */
export class Network {
  readonly unitCount: number;

  constructor(
    readonly weights: Float32Array,
    readonly featureCount: number,
  ) {
    this.unitCount = (weights.length - featureCount) / (featureCount + 1);
  }

  value(features: Float32Array): number {
    const outputs = this.weights.length - this.unitCount;
    let value = this.sum(0, features);
    for (let unit = 0; unit < this.unitCount; unit++) {
      value += this.weights[outputs + unit] * Math.max(0, this.sum(unit + 1, features));
    }
    return value;
  }

  sum(row: number, features: Float32Array): number {
    const { weights, featureCount } = this;
    let sum = 0;
    for (let at = 0; at < featureCount; at++) sum += weights[row * featureCount + at] * features[at];
    return sum;
  }
}
