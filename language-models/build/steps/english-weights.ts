import { basename } from 'node:path';
import { WEIGHTS_FILE } from '../../../server/src/prose/grammar/scores';
import { collectCases } from '../english/cases';
import { fitWeights } from '../english/weight-fitting';
import type { Step } from '../step';

/** An apostrophe that the treebank's tokens did not give back. */
const MANGLED = / ' /;

/** Fits the weights of each grammar rule's score, on text that neither the n-grams nor the grammar have seen. */
export const englishWeights: Step = {
  name: 'english-weights',
  run(context) {
    const unseen = [...context.corpus('unseen-polished'), ...context.corpus('unseen-general')];
    const sentences = unseen.filter((text) => !MANGLED.test(text));
    context.write(basename(WEIGHTS_FILE), fitWeights(collectCases(sentences, context.log)));
  },
};
