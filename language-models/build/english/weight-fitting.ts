import { termsOf } from '../../../server/src/prose/grammar/scores';
import { DEFAULT_PROSE_OPTIONS } from '../../../server/src/prose/options';
import type { Case } from './cases';

/** How firmly the shared weights keep to zero, and a rule's weights to the shared ones. A bias is nearly free. */
const STIFFNESS = { shared: 0.1, rule: 25, bias: 0.2 };
/** More gain must never lower a score: the checker relies on it to skip hopeless parses. */
const SIGNS: Readonly<Record<string, number>> = {
  grammarGain: 1,
  largeGrammarGain: 1,
  wholeGrammarGain: 1,
  ngramGain: 1,
  largeNgramGain: 1,
  correctedParses: 1,
  writtenParses: -1,
  // Slips are put in evenly, but real ones lean towards the commoner form.
  frequencyGain: -1,
  strain: -1,
};

/** The contents of the weights file. All rules first share their slopes; then each may move away, as far as its cases warrant. */
export function fitWeights(cases: readonly Case[]): string {
  const termsFor = ({ evidence }: Case): Record<string, number> => termsOf(evidence, DEFAULT_PROSE_OPTIONS.weights);
  const names = Object.keys(termsFor(cases[0]));
  const rules = [...new Set(cases.map(({ rule }) => rule))].sort();
  const examples = cases.map((one) => ({ ...one, terms: Object.values(termsFor(one)) }));
  const withBiases = examples.map((one) => ({
    ...one,
    terms: [...one.terms, ...rules.map((rule) => Number(rule === one.rule))],
  }));
  const all = [...names, ...rules];
  const signs = all.map((name) => SIGNS[name] ?? 0);
  const shared = fitLogistic(
    withBiases,
    all.map(() => 0),
    all.map(() => STIFFNESS.shared),
    signs,
  ).slice(0, names.length);
  const stiffness = names.map((name) => (name === 'bias' ? STIFFNESS.bias : STIFFNESS.rule));
  const row = (rule: string, weights: readonly number[]): string =>
    `  "${rule}": ${JSON.stringify(Object.fromEntries(names.map((name, index) => [name, Number(weights[index].toFixed(3))])))}`;
  const rows = rules.map((rule) =>
    row(
      rule,
      fitLogistic(
        examples.filter((one) => one.rule === rule),
        shared,
        stiffness,
        signs,
      ),
    ),
  );
  return `{\n${[row('default', shared), ...rows].join(',\n')}\n}\n`;
}

interface Example {
  readonly terms: readonly number[];
  readonly isRight: boolean;
  readonly weight: number;
}

const ITERATIONS = 300;
const LEARNING_RATE = 0.1;
/** Clean text has real mistakes too, so even of the surest corrections only this share is labelled right. */
const CEILING = 0.7;

/**
 * Logistic regression by Adam. `stiffness` pulls each weight towards `prior`, so that a rule with few examples keeps
 * to what all rules share. `signs` holds 1 or -1 for a weight that may not change sign, and 0 for a free one.
 */
function fitLogistic(
  examples: readonly Example[],
  prior: readonly number[],
  stiffness: readonly number[],
  signs: readonly number[],
): number[] {
  const weights = [...prior];
  const mean = prior.map(() => 0);
  const variance = prior.map(() => 0);
  for (let step = 1; step <= ITERATIONS; step++) {
    const gradient = weights.map((weight, index) => stiffness[index] * (weight - prior[index]));
    for (const { terms, isRight, weight } of examples) {
      let score = 0;
      for (let index = 0; index < terms.length; index++) score += weights[index] * terms[index];
      const chance = 1 / (1 + Math.exp(-score));
      const error = weight * (isRight ? chance - 1 : (CEILING * chance * (1 - chance)) / (1 - CEILING * chance));
      for (let index = 0; index < terms.length; index++) gradient[index] += error * terms[index];
    }
    gradient.forEach((slope, index) => {
      mean[index] = 0.9 * mean[index] + 0.1 * slope;
      variance[index] = 0.99 * variance[index] + 0.01 * slope * slope;
      const direction = mean[index] / (1 - 0.9 ** step) / (Math.sqrt(variance[index] / (1 - 0.99 ** step)) + 1e-9);
      weights[index] -= LEARNING_RATE * (1 - step / ITERATIONS) * direction;
      if (weights[index] * signs[index] < 0) weights[index] = 0;
    });
  }
  return weights;
}
