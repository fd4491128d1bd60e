/**
 * Draws samples of code and of natural languages, and trains the classifier that tells code apart.
 * It must not know how the checker uses a guess.
 */
import { packArrays, packText } from '../../../server/src/core/packed-file';
import {
  CODE_CLASSIFIER_FORMAT,
  FEATURE_BITS,
  ZERO_WEIGHT,
  codeFeatures,
} from '../../../server/src/ngram/detection/code-classifier';
import { sharedAdaGrad } from '../log-linear/optimisers';
import { LogLinearTrainer, labelled } from '../log-linear/trainer';

const ROUNDS = 24_000;
const LEARNING_RATE = 1;
const ADAGRAD = { initialSquares: 0.002, negligibleError: 0.002 };
/** Hiding features at random keeps the classifier from leaning on one project's names. */
const DROPOUT = 0.3;
/** Weights beyond this share of the largest are clipped, which leaves finer steps for the rest. */
const CLIPPED_AT = 0.8;

/** Each round draws one sample of every class. */
export function trainClassifier(drawers: ReadonlyMap<string, () => string>, random: () => number): Uint8Array {
  const classCount = drawers.size;
  const weights = new Float32Array(classCount << FEATURE_BITS);
  const trainer = new LogLinearTrainer(weights, sharedAdaGrad({ size: weights.length, ...ADAGRAD }));
  for (let round = 0; round < ROUNDS; round++) {
    [...drawers.values()].forEach((draw, truth) => {
      const all = codeFeatures(draw());
      const slots = new Int32Array(all.filter(() => random() >= DROPOUT)).map((feature) => feature * classCount);
      const values = 1 / (1 - DROPOUT) / Math.sqrt(all.length);
      const classes = Array.from({ length: classCount }, (_, offset) => {
        return { prior: 0, slots, offset, values, evidence: labelled(offset === truth) };
      });
      trainer.learn(classes, LEARNING_RATE * (1 - round / ROUNDS));
    });
  }
  const step = (CLIPPED_AT * weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0)) / ZERO_WEIGHT;
  const codes = new Uint8Array(Uint8ClampedArray.from(weights, (weight) => weight / step + ZERO_WEIGHT).buffer);
  return packArrays(CODE_CLASSIFIER_FORMAT, [packText([...drawers.keys()].join(' ')), Float32Array.of(step), codes]);
}
