/**
 * Learns how to rank syntax repairs, from broken code and its fix, and from faults seeded in sound code.
 * It must not know English, or names.
 */
import { FEATURE_SLOTS, type LearnedWeights, HashedWeights } from '../../../server/src/code/syntax/rank/weights';
import { seededRandom, shuffled } from '../../../server/src/core/random';
import { adaGrad } from '../log-linear/optimisers';
import { type Candidate, LogLinearTrainer, labelled, scoreOf } from '../log-linear/trainer';
import type { BuildContext } from '../step';
import type { Lesson } from './lessons';

const EPOCHS: Readonly<Record<keyof Lesson, number>> = { search: 3, ranking: 5 };
const LEARNING_RATE = 0.15;
const DECAY = 0.02;
const ADAGRAD = { size: FEATURE_SLOTS, initialSquares: 1, negligibleError: 1e-3 };

/** A trial fit leaves out one lesson in so many, to report how well the weights carry over. */
const HELD_BACK_STRIDE = 5;

export function learnWeights(context: BuildContext, lessons: readonly Lesson[]): LearnedWeights {
  return { search: learn(context, lessons, 'search'), ranking: learn(context, lessons, 'ranking') };
}

function learn(context: BuildContext, lessons: readonly Lesson[], model: keyof Lesson): HashedWeights {
  const failures = lessons.map((lesson) => lesson[model]);
  const heldBack = failures.filter((_, index) => index % HELD_BACK_STRIDE === 0);
  const rest = failures.filter((_, index) => index % HELD_BACK_STRIDE !== 0);
  const trial = fitWeights(rest, EPOCHS[model]);
  context.log(`${model}: right first for ${(100 * accuracy(heldBack, trial)).toFixed(1)}% of those held back`);
  return HashedWeights.of(fitWeights(failures, EPOCHS[model]));
}

function fitWeights(failures: readonly (readonly Candidate[])[], epochs: number): Float32Array {
  const trainer = new LogLinearTrainer(new Float32Array(FEATURE_SLOTS), adaGrad(ADAGRAD, DECAY));
  const random = seededRandom(1);
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (const repairs of shuffled(failures, random)) trainer.learn(repairs, LEARNING_RATE);
  }
  return trainer.weights;
}

/** The share of failures whose best repair is right. */
function accuracy(failures: readonly (readonly Candidate[])[], weights: Float32Array): number {
  const isMended = (repairs: readonly Candidate[]): boolean => {
    const scores = repairs.map((repair) => scoreOf(repair, weights));
    return repairs[scores.indexOf(Math.max(...scores))].evidence === labelled(true);
  };
  return failures.filter(isMended).length / failures.length;
}
