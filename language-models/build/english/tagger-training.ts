import { shuffled } from '../../../server/src/core/random';
import type { EnglishSyntax } from '../../../server/src/prose/score/parser/sentence-parser';
import { WEIGHT_BITS, packTagger } from '../../../server/src/prose/score/parser/tagger';
import type { Word } from '../../../server/src/prose/text/words';
import { plainSteps } from '../log-linear/optimisers';
import { LogLinearTrainer, labelled } from '../log-linear/trainer';

/** Words, each with the terminal that it was parsed as; undefined inside a listed phrase or for a mark. */
export interface LabelledSentence {
  readonly words: readonly Word[];
  readonly terminals: readonly (number | undefined)[];
}

const LEARNING_RATES = [0.04, 0.015];
/** Pulls each weight that is used towards zero, so that the tagger stays unsure where the grammar should decide. */
const DECAY = 0.02;

/** `syntax` must hold the lexicon that the tagger will be used with. */
export function trainTagger(
  syntax: EnglishSyntax,
  sentences: readonly LabelledSentence[],
  random: () => number,
): Uint8Array {
  const { lexicon, tagger } = syntax;
  const trainer = new LogLinearTrainer(new Float32Array(2 ** WEIGHT_BITS), plainSteps({ decay: DECAY }));
  for (const rate of LEARNING_RATES) {
    for (const { words, terminals } of shuffled(sentences, random)) {
      const entries = words.map((word) => lexicon.entry(word));
      const clues = words.map((word, index) => tagger.clues(word, entries[index]));
      entries.forEach(({ tags }, index) => {
        if (tags.length === 1 || !tags.some(({ terminal }) => terminal === terminals[index])) return;
        const features = tagger.featuresOf(clues[index], clues, index - 1, index + 1);
        const candidates = tags.map(({ terminal, prior }) => ({
          prior,
          slots: features.map((feature) => tagger.slot(feature, terminal)),
          values: 1,
          evidence: labelled(terminal === terminals[index]),
        }));
        trainer.learn(candidates, rate);
      });
    }
  }
  return packTagger(trainer.weights);
}
