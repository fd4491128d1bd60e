import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { narrowest, packArrays } from '../../../server/src/core/packed-file';
import { Corpus, type EncodedCorpus } from '../../../server/src/ngram/corpus';
import { countNgrams } from '../../../server/src/ngram/counting';
import { packModel } from '../../../server/src/ngram/model-file';
import { train } from '../../../server/src/ngram/train';
import { END, RESERVED_TOKENS, UNKNOWN } from '../../../server/src/ngram/vocabulary';
import { WORD_CLASSES_FORMAT } from '../../../server/src/prose/language/english-experts';
import { modelToken } from '../../../server/src/prose/language/model-tokens';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { readSphinxModel } from '../sphinx';
import type { BuildContext, Step } from '../step';
import { clusterTokens } from '../word-classes';

/** As many words as two bytes can number. */
const MAX_TOKENS = 65_536;
const MIN_TOKEN_COUNT = 3;
/** As many as one byte can number; 700 classes predict no better. */
const CLASS_COUNT = 256;
/** With the general model, these fill the 26 MB that the trigrams may take. */
const TECHNICAL_NGRAMS = 1_950_000;
const CLASS_NGRAMS = 700_000;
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
    const table = train(corpus, { minTokenCount: MIN_TOKEN_COUNT, maxTokens: MAX_TOKENS, maxNgrams: TECHNICAL_NGRAMS });
    context.log(`${corpus.tokenCount} tokens gave ${table.levels.map(({ token }) => token.length).join(', ')} n-grams`);
    context.write('english-technical.bin', packModel(table, 'word'));
    writeClassModel(corpus.encode(MIN_TOKEN_COUNT, MAX_TOKENS), context);
  },
};

function writeClassModel(words: EncodedCorpus, context: BuildContext): void {
  const levels = countNgrams(words, 2);
  const classes = clusterTokens(levels, CLASS_COUNT);
  const nameOf = (id: number): string => RESERVED_TOKENS[id] ?? String(classes[id]);
  const corpus = new Corpus();
  for (let start = 0; start < words.ids.length;) {
    const end = words.ids.indexOf(END, start);
    corpus.add(Array.from(words.ids.subarray(start + 1, end), nameOf));
    start = end + 1;
  }
  const table = train(corpus, { maxNgrams: CLASS_NGRAMS });
  context.write('english-classes.bin', packModel(table, 'token'));

  const counts = levels[0].count;
  const classTotals = new Float64Array(CLASS_COUNT);
  counts.forEach((count, id) => (classTotals[classes[id]] += count));
  const classOf = narrowest(words.tokens.map((_, id) => table.tokens.indexOf(nameOf(id))));
  const shareOfClass = Float32Array.from(counts, (count, id) => count / classTotals[classes[id]] || 1);
  context.write('english-word-classes.bin', packArrays(WORD_CLASSES_FORMAT, [classOf, shareOfClass]));
}
