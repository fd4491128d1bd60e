import { packageAssets } from '../../../server/src/host/assets';
import { END, START } from '../../../server/src/ngram/vocabulary';
import {
  EXPERT_COUNT,
  EnglishExperts,
  FEATURE_COUNT,
  weighExperts,
} from '../../../server/src/prose/language/english-experts';
import { modelToken } from '../../../server/src/prose/language/model-tokens';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import type { Step } from '../step';

/** One pass over the text at each rate. */
const LEARNING_RATES = [0.02, 0.005, 0.001, 0.0002];

/** Fits how the English models are mixed: the least perplexity on unseen prose, general and technical in turn. */
export const englishGate: Step = {
  name: 'english-gate',
  run(context) {
    const experts = new EnglishExperts(packageAssets());
    const [general, technical] = [context.corpus('unseen-general'), context.corpus('unseen-technical')];
    const sentences = general.flatMap((sentence, index) => {
      const partner = technical[Math.floor((index * technical.length) / general.length)];
      return [sentence, partner].map((text) => {
        const ids = toSentence(text).tokens.map((token) => experts.vocabulary.id(modelToken(token)));
        return [START, START, ...ids, END];
      });
    });
    const gate = Array.from({ length: EXPERT_COUNT }, () => new Array<number>(FEATURE_COUNT).fill(0));
    for (const rate of LEARNING_RATES) {
      for (const ids of sentences) ascend(gate, experts, ids, rate);
    }
    const rows = gate.map((row) => `  [${row.map((weight) => weight.toFixed(3)).join(', ')}]`);
    context.write('english-gate.json', `[\n${rows.join(',\n')}\n]\n`);
  },
};

/** A gradient step for each token. Only differences between rows matter, so the first stays at zero. */
function ascend(gate: number[][], experts: EnglishExperts, ids: readonly number[], rate: number): void {
  const features = new Float64Array(FEATURE_COUNT);
  const shares = new Float64Array(EXPERT_COUNT);
  const probabilities = new Float64Array(EXPERT_COUNT);
  for (let at = 2; at < ids.length; at++) {
    experts.describe(ids[at - 2], ids[at - 1], features);
    experts.predict(ids[at - 2], ids[at - 1], ids[at], probabilities);
    weighExperts(gate, features, shares);
    const mixed = shares.reduce((sum, share, expert) => sum + share * probabilities[expert], 0);
    for (let expert = 1; expert < EXPERT_COUNT; expert++) {
      const step = rate * shares[expert] * (probabilities[expert] / mixed - 1);
      features.forEach((value, feature) => (gate[expert][feature] += step * value));
    }
  }
}
