import { packageAssets } from '../../../server/src/host/assets';
import { END, START } from '../../../server/src/ngram/vocabulary';
import { EXPERT_COUNT, EnglishExperts, FEATURE_COUNT } from '../../../server/src/prose/language/english-experts';
import { modelToken } from '../../../server/src/prose/language/model-tokens';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { plainSteps } from '../log-linear/optimisers';
import { type Candidate, LogLinearTrainer } from '../log-linear/trainer';
import type { Step } from '../step';

/** The text is read once at each rate. */
const LEARNING_RATES = [0.02, 0.005, 0.001, 0.0002];
const FEATURES = Int32Array.from({ length: FEATURE_COUNT }, (_, feature) => feature);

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
    const trainer = new LogLinearTrainer(new Float64Array(EXPERT_COUNT * FEATURE_COUNT), plainSteps());
    for (const rate of LEARNING_RATES) {
      for (const ids of sentences) {
        for (let at = 2; at < ids.length; at++) trainer.learn(expertsAt(experts, ids, at), rate);
      }
    }
    const weights = Array.from(trainer.weights, (weight) => weight.toFixed(3));
    const rows = Array.from({ length: EXPERT_COUNT }, () => `  [${weights.splice(0, FEATURE_COUNT).join(', ')}]`);
    context.write('english-gate.json', `[\n${rows.join(',\n')}\n]\n`);
  },
};

/** Which expert made a token is not seen. Only differences between them matter, so the first has no features. */
function expertsAt(experts: EnglishExperts, ids: readonly number[], at: number): Candidate[] {
  const values = new Float64Array(FEATURE_COUNT);
  const probabilities = new Float64Array(EXPERT_COUNT);
  experts.describe(ids[at - 2], ids[at - 1], values);
  experts.predict(ids[at - 2], ids[at - 1], ids[at], probabilities);
  return Array.from(probabilities, (probability, expert) => ({
    prior: 0,
    slots: expert === 0 ? [] : FEATURES,
    offset: expert * FEATURE_COUNT,
    values,
    evidence: Math.log(probability),
  }));
}
