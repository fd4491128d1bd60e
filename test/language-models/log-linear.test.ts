import { describe, expect, it } from 'vitest';
import { adaGrad, plainSteps, sharedAdaGrad } from '../../language-models/build/log-linear/optimisers';
import { LogLinearTrainer, labelled, scoreOf } from '../../language-models/build/log-linear/trainer';
import { softmax } from '../../server/src/core/softmax';

const ADAGRAD = { size: 2, initialSquares: 1, negligibleError: 0 };

/** Two candidates, each with one weight of its own. */
function pair(evidence) {
  return evidence.map((evidence, offset) => ({ prior: 0, slots: [0], offset, values: 1, evidence }));
}

function shareOfFirst(optimiser, examples) {
  const trainer = new LogLinearTrainer(new Float64Array(2), optimiser);
  for (let pass = 0; pass < 2000; pass++) {
    for (const evidence of examples) trainer.learn(pair(evidence), 0.2 * (1 - pass / 2000));
  }
  return softmax(pair([0, 0]).map((candidate) => scoreOf(candidate, trainer.weights)))[0];
}

describe('the log-linear trainer', () => {
  const threeInFour = [0, 0, 1, 0].map((right) => [labelled(right === 0), labelled(right === 1)]);

  it.each([
    ['plain steps', plainSteps()],
    ['AdaGrad', adaGrad(ADAGRAD, 0)],
    ['shared AdaGrad', sharedAdaGrad(ADAGRAD)],
  ])('finds the share of each label by %s', (_, optimiser) => {
    expect(shareOfFirst(optimiser, threeInFour)).toBeCloseTo(0.75, 2);
  });

  it.each([
    ['plain steps', plainSteps({ decay: 0.5 })],
    ['AdaGrad', adaGrad(ADAGRAD, 0.2)],
  ])('stays less sure with decay, by %s', (_, optimiser) => {
    const share = shareOfFirst(optimiser, threeInFour);
    expect(share).toBeGreaterThan(0.55);
    expect(share).toBeLessThan(0.7);
  });

  it('finds the mixture of two coins that explains three heads in four', () => {
    const [heads, tails] = [[0.9, 0.1].map(Math.log), [0.1, 0.9].map(Math.log)];
    expect(shareOfFirst(plainSteps(), [heads, heads, tails, heads])).toBeCloseTo((0.75 - 0.1) / (0.9 - 0.1), 2);
  });

  it("steps along the gradient of the right candidates' summed probability", () => {
    const candidates = [
      { prior: 0.3, slots: [0, 1], values: [1, -2], evidence: labelled(true) },
      { prior: -1, slots: [1, 2], values: 0.5, evidence: labelled(true) },
      { prior: 0, slots: [0], offset: 2, values: [3], evidence: labelled(false) },
    ];
    const likelihood = (weights) => {
      const [first, second] = softmax(candidates.map((candidate) => scoreOf(candidate, weights)));
      return Math.log(first + second);
    };
    const start = Float64Array.of(0.2, -0.4, 0.1);
    const trainer = new LogLinearTrainer(start.slice(), plainSteps());
    trainer.learn(candidates, 1);
    start.forEach((weight, slot) => {
      const slope = (likelihood(start.with(slot, weight + 1e-6)) - likelihood(start)) / 1e-6;
      expect(trainer.weights[slot] - weight).toBeCloseTo(slope, 4);
    });
  });
});
