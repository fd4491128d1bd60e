import { packArrays, packText } from '../../../server/src/core/packed-file';
import { seededRandom } from '../../../server/src/core/random';
import { Corpus } from '../../../server/src/ngram/corpus';
import { characterTokens } from '../../../server/src/ngram/detection/characters';
import { ANY_CODE, UNKNOWN_LANGUAGE } from '../../../server/src/ngram/detection/detector';
import { NATURAL_LANGUAGES_FORMAT } from '../../../server/src/ngram/detection/natural-languages';
import { packModel } from '../../../server/src/ngram/model-file';
import { type TrainingOptions, train } from '../../../server/src/ngram/train';
import { trainClassifier } from '../detection/classifier-training';
import { codeSamples } from '../detection/code-samples';
import { OWN_SCRIPT, declarations, naturalSamples } from '../detection/natural-samples';
import { SampleDrawers } from '../detection/sample-drawers';
import { spread } from '../spread';
import type { Step } from '../step';

/** With at most 256 characters, each takes one byte. English is largest because every doubtful sentence meets it. */
const SIZES = {
  english: { order: 4, maxTokens: 256, minTokenCount: 3, maxNgrams: 30_000 },
  sharedScript: { order: 4, maxTokens: 256, minTokenCount: 3, maxNgrams: 9_500 },
  ownScript: { order: 2, minTokenCount: 2, maxNgrams: 1_200 },
  otherLanguages: { order: 3, minTokenCount: 5, maxNgrams: 20_000 },
  noise: { order: 1, minTokenCount: 5 },
  code: { order: 4, maxTokens: 256, maxNgrams: 20_000 },
} satisfies Record<string, TrainingOptions>;

const PARAGRAPHS_PER_OTHER_LANGUAGE = 15;
const FILES_PER_PROJECT = 15;
/** Spoken forms of a listed language, or all but the same in writing. */
const CLOSE_VARIANTS = 'bs cnr cmn yue wuu hak nan gan hsn cjy ms mly zlm nn no sco pcm'.split(' ');

export const naturalDetection: Step = {
  name: 'detection-natural',
  run(context) {
    const samples = naturalSamples(context);
    const others = [...declarations(context)]
      .filter(([language]) => !samples.has(language) && !CLOSE_VARIANTS.includes(language))
      .flatMap(([, paragraphs]) => spread(paragraphs, PARAGRAPHS_PER_OTHER_LANGUAGE));
    const code = [...codeSamples(context).values()].flat().flatMap((files) => spread(files, FILES_PER_PROJECT));
    const codeTexts = code.map((lines) => lines.join('\n'));
    const models: [string, Uint8Array][] = [
      ...Array.from(samples, ([language, texts]): [string, Uint8Array] => [language, modelOf(texts, sizeOf(language))]),
      [UNKNOWN_LANGUAGE, modelOf(others, SIZES.otherLanguages)],
      [UNKNOWN_LANGUAGE, modelOf(others, SIZES.noise)],
      [ANY_CODE, modelOf(codeTexts, SIZES.code)],
    ];
    const arrays = [packText(models.map(([language]) => language).join(' ')), ...models.map(([, bytes]) => bytes)];
    context.write('detection-natural.bin', packArrays(NATURAL_LANGUAGES_FORMAT, arrays));
  },
};

function sizeOf(language: string): TrainingOptions {
  if (language === 'en') return SIZES.english;
  return OWN_SCRIPT.includes(language) ? SIZES.ownScript : SIZES.sharedScript;
}

function modelOf(texts: readonly string[], options: TrainingOptions): Uint8Array {
  const corpus = new Corpus();
  for (const text of texts) corpus.add(characterTokens(text));
  return packModel(train(corpus, options), 'character');
}

export const codeDetection: Step = {
  name: 'detection-code',
  run(context) {
    const random = seededRandom(1);
    context.write('detection-code.bin', trainClassifier(new SampleDrawers(random).forClasses(context), random));
  },
};
