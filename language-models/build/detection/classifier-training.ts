import { packArrays, packText } from '../../../server/src/core/packed-file';
import { softmax } from '../../../server/src/core/softmax';
import {
  CODE_CLASSIFIER_FORMAT,
  FEATURE_BITS,
  ZERO_WEIGHT,
  codeFeatures,
} from '../../../server/src/ngram/detection/code-classifier';

const ROUNDS = 24_000;
const LEARNING_RATE = 1;
/** Keeps the first steps of a rare feature small. */
const INITIAL_SQUARES = 0.002;
const NEGLIGIBLE_ERROR = 0.002;
/** Hiding features at random keeps the classifier from leaning on one project's names. */
const DROPOUT = 0.3;
/** Weights beyond this share of the largest are clipped, which leaves finer steps for the rest. */
const CLIPPED_AT = 0.8;

/** By AdaGrad. Each round draws one sample of every class. */
export function trainClassifier(drawers: ReadonlyMap<string, () => string>, random: () => number): Uint8Array {
  const classCount = drawers.size;
  const weights = new Float32Array(classCount << FEATURE_BITS);
  const squares = new Float32Array(1 << FEATURE_BITS).fill(INITIAL_SQUARES);
  for (let round = 0; round < ROUNDS; round++) {
    [...drawers.values()].forEach((draw, truth) => {
      const all = codeFeatures(draw());
      const features = all.filter(() => random() >= DROPOUT);
      const scale = 1 / (1 - DROPOUT) / Math.sqrt(all.length);
      const sums = new Float64Array(classCount);
      for (const feature of features) {
        for (let index = 0; index < classCount; index++) sums[index] += weights[feature * classCount + index];
      }
      const shares = softmax(Array.from(sums, (sum) => sum * scale));
      for (const feature of features) squares[feature] += (scale * (1 - shares[truth])) ** 2;
      shares.forEach((share, index) => {
        const error = Number(index === truth) - share;
        if (Math.abs(error) < NEGLIGIBLE_ERROR) return;
        const step = LEARNING_RATE * (1 - round / ROUNDS) * scale * error;
        for (const feature of features) weights[feature * classCount + index] += step / Math.sqrt(squares[feature]);
      });
    });
  }
  const step = (CLIPPED_AT * weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0)) / ZERO_WEIGHT;
  const codes = new Uint8Array(Uint8ClampedArray.from(weights, (weight) => weight / step + ZERO_WEIGHT).buffer);
  return packArrays(CODE_CLASSIFIER_FORMAT, [packText([...drawers.keys()].join(' ')), Float32Array.of(step), codes]);
}
