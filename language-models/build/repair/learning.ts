import { type LearnedWeights, Weights } from '../../../server/src/code/syntax/rank/weights';
import type { BuildContext } from '../step';
import type { Lesson } from './lessons';
import { type Regime, accuracy, fitWeights } from './softmax';

const REGIMES: Readonly<Record<keyof Lesson, Regime>> = {
  search: { epochs: 3, rate: 0.15, decay: 0.02 },
  ranking: { epochs: 5, rate: 0.15, decay: 0.02 },
};

/** A trial fit leaves out one lesson in so many, to report how well the weights carry over. */
const HELD_BACK_STRIDE = 5;

export function learnWeights(context: BuildContext, lessons: readonly Lesson[]): LearnedWeights {
  return { search: learn(context, lessons, 'search'), ranking: learn(context, lessons, 'ranking') };
}

function learn(context: BuildContext, lessons: readonly Lesson[], model: keyof Lesson): Weights {
  const failures = lessons.map((lesson) => lesson[model]);
  const heldBack = failures.filter((_, index) => index % HELD_BACK_STRIDE === 0);
  const rest = failures.filter((_, index) => index % HELD_BACK_STRIDE !== 0);
  const trial = fitWeights(rest, REGIMES[model]);
  context.log(`${model}: right first for ${(100 * accuracy(heldBack, trial)).toFixed(1)}% of those held back`);
  return Weights.of(fitWeights(failures, REGIMES[model]));
}
