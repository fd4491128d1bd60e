import type { EnglishSyntax } from '../../../server/src/prose/score/parser/sentence-parser';
import { CONTEXT_FEATURES, WEIGHT_BITS, packTagger } from '../../../server/src/prose/score/parser/tagger';
import type { Word } from '../../../server/src/prose/text/words';

/** Words, each with the terminal that it was parsed as; undefined inside a listed phrase or for a mark. */
export interface LabelledSentence {
  readonly words: readonly Word[];
  readonly terminals: readonly (number | undefined)[];
}

const LEARNING_RATES = [0.04, 0.015];
/** Pulls each weight that is used towards zero, so that the tagger stays unsure where the grammar should decide. */
const DECAY = 0.02;

/** Fits the tagger by stochastic gradient descent. `syntax` must hold the lexicon that it will be used with. */
export function trainTagger(
  syntax: EnglishSyntax,
  sentences: readonly LabelledSentence[],
  random: () => number,
): Uint8Array {
  const { lexicon, tagger } = syntax;
  const weights = new Float32Array(2 ** WEIGHT_BITS);
  for (const rate of LEARNING_RATES) {
    const order = sentences.map((sentence) => ({ sentence, key: random() })).sort((a, b) => a.key - b.key);
    for (const { words, terminals } of order.map(({ sentence }) => sentence)) {
      const entries = words.map((word) => lexicon.entry(word));
      const clues = words.map((word, index) => tagger.clues(word, entries[index]));
      entries.forEach(({ tags }, index) => {
        if (tags.length === 1 || !tags.some(({ terminal }) => terminal === terminals[index])) return;
        const features = tagger.featuresOf(clues[index], clues, index - 1, index + 1);
        const odds = tags.map(({ terminal, prior }) =>
          Math.exp(features.reduce((sum, feature) => sum + weights[tagger.slot(feature, terminal)], 0) + prior),
        );
        const total = odds.reduce((sum, value) => sum + value);
        tags.forEach(({ terminal }, tag) => {
          const error = Number(terminal === terminals[index]) - odds[tag] / total;
          for (let feature = 0; feature < CONTEXT_FEATURES; feature++) {
            const slot = tagger.slot(features[feature], terminal);
            weights[slot] += rate * (error - DECAY * Math.abs(error) * weights[slot]);
          }
        });
      });
    }
  }
  return packTagger(weights);
}
