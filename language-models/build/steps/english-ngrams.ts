import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Corpus } from '../../../server/src/ngram/corpus';
import { packModel } from '../../../server/src/ngram/model-file';
import { train } from '../../../server/src/ngram/train';
import { RESERVED_TOKENS, UNKNOWN } from '../../../server/src/ngram/vocabulary';
import { modelToken } from '../../../server/src/prose/model-tokens';
import { toSentence } from '../../../server/src/prose/tokenizer';
import { readSphinxModel } from '../sphinx';
import type { Step } from '../step';

/** As many words as two bytes can number. */
const MAX_TOKENS = 65_536;
/** With the general model, this fills the 26 MB that the two may take. */
const TECHNICAL_NGRAMS = 1_750_000;
/** One such token would double the size of every other in the vocabulary. */
const BEYOND_LATIN_1 = /[\u0100-\uFFFF]/;

export const generalTrigrams: Step = {
  name: 'english-general',
  run(context) {
    const path = join(context.source('pocketsphinx-en-us'), 'usr/share/pocketsphinx/model/en-us/en-us.lm.bin');
    context.write('english-general.bin', packModel(readSphinxModel(readFileSync(path), MAX_TOKENS), 'word'));
  },
};

export const technicalTrigrams: Step = {
  name: 'english-technical',
  run(context) {
    const corpus = new Corpus();
    for (const sentence of [...context.corpus('technical'), ...context.corpus('general')]) {
      const tokens = toSentence(sentence).tokens.map(modelToken);
      corpus.add(tokens.map((token) => (BEYOND_LATIN_1.test(token) ? RESERVED_TOKENS[UNKNOWN] : token)));
    }
    const table = train(corpus, { minTokenCount: 3, maxTokens: MAX_TOKENS, maxNgrams: TECHNICAL_NGRAMS });
    context.log(`${corpus.tokenCount} tokens gave ${table.levels.map(({ token }) => token.length).join(', ')} n-grams`);
    context.write('english-technical.bin', packModel(table, 'word'));
  },
};
