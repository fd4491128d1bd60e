import { packArrays, packText } from '../../../server/src/core/packed-file';
import {
  CODE_CLASSIFIER_FORMAT,
  FEATURE_BITS,
  ZERO_WEIGHT,
  codeFeatures,
  softmax,
} from '../../../server/src/ngram/detection/code-classifier';

const ROUNDS = 20_000;
const FIRST_LEARNING_RATE = 2;
/** Hiding features at random keeps the classifier from leaning on one project's names. */
const DROPOUT = 0.4;
/** Weights beyond this share of the largest are clipped, which leaves finer steps for the rest. */
const CLIPPED_AT = 0.5;

/** Each round draws one sample of every class. */
export function trainClassifier(drawers: ReadonlyMap<string, () => string>, random: () => number): Uint8Array {
  const classCount = drawers.size;
  const weights = new Float32Array(classCount << FEATURE_BITS);
  for (let round = 0; round < ROUNDS; round++) {
    [...drawers.values()].forEach((draw, truth) => {
      const all = codeFeatures(draw());
      const features = all.filter(() => random() >= DROPOUT);
      const scale = 1 / (1 - DROPOUT) / Math.sqrt(all.length);
      const sums = new Float64Array(classCount);
      for (const feature of features) {
        for (let index = 0; index < classCount; index++) sums[index] += weights[feature * classCount + index];
      }
      softmax(Array.from(sums, (sum) => sum * scale)).forEach((share, index) => {
        const step = FIRST_LEARNING_RATE * (1 - round / ROUNDS) * scale * (Number(index === truth) - share);
        if (Math.abs(step) > 1e-4) for (const feature of features) weights[feature * classCount + index] += step;
      });
    });
  }
  const step = (CLIPPED_AT * weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0)) / ZERO_WEIGHT;
  const codes = new Uint8Array(Uint8ClampedArray.from(weights, (weight) => weight / step + ZERO_WEIGHT).buffer);
  return packArrays(CODE_CLASSIFIER_FORMAT, [packText([...drawers.keys()].join(' ')), Float32Array.of(step), codes]);
}
