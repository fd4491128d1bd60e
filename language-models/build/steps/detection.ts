import { packArrays, packText } from '../../../server/src/core/packed-file';
import { seededRandom } from '../../../server/src/core/random';
import { Corpus } from '../../../server/src/ngram/corpus';
import { characterTokens } from '../../../server/src/ngram/detection/characters';
import { PROSE } from '../../../server/src/ngram/detection/code-classifier';
import { ANY_CODE, UNKNOWN_LANGUAGE } from '../../../server/src/ngram/detection/detector';
import { NATURAL_LANGUAGES_FORMAT } from '../../../server/src/ngram/detection/natural-languages';
import { packModel } from '../../../server/src/ngram/model-file';
import { type TrainingOptions, train } from '../../../server/src/ngram/train';
import { trainClassifier } from '../detection/classifier-training';
import { type Project, codeSamples } from '../detection/code-samples';
import { OWN_SCRIPT, declarations, naturalSamples, spread } from '../detection/natural-samples';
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
    const models: [string, Uint8Array][] = [
      ...Array.from(samples, ([language, texts]): [string, Uint8Array] => [language, modelOf(texts, sizeOf(language))]),
      [UNKNOWN_LANGUAGE, modelOf(others, SIZES.otherLanguages)],
      [UNKNOWN_LANGUAGE, modelOf(others, SIZES.noise)],
      [ANY_CODE, modelOf(code.map((lines) => lines.join('\n')), SIZES.code)],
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

const SAMPLE_LINES = [1, 2, 3, 3, 4, 5, 5, 5, 7, 10, 20];
const SAMPLE_SENTENCES = [1, 1, 1, 2, 3, 6];
const COMMENT_LINE = /^\s*(\/\/|\/\*|\*|# |#$)/;
/** Most samples have no comment lines, because comments read alike in every language. */
const SHARE_WITH_COMMENTS = 0.25;

export const codeDetection: Step = {
  name: 'detection-code',
  run(context) {
    const random = seededRandom(1);
    const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)];
    const run = (lines: readonly string[], length: number): string[] => {
      const start = Math.floor(random() * Math.max(1, lines.length - length + 1));
      return lines.slice(start, start + length);
    };
    const drawCode = (projects: readonly Project[]): string => {
      // A project counts by the root of its size, and a file for more if it is the longer of two.
      const files = pick(projects.flatMap((project) => Array(Math.ceil(Math.sqrt(project.length))).fill(project) as Project[]));
      const [first, second] = [pick(files), pick(files)];
      const lines = first.length > second.length ? first : second;
      const wanted = random() < SHARE_WITH_COMMENTS ? lines : lines.filter((line) => !COMMENT_LINE.test(line));
      const sample = run(wanted, pick(SAMPLE_LINES));
      return sample.every((line) => COMMENT_LINE.test(line)) ? drawCode(projects) : sample.join('\n');
    };
    const natural = [...naturalSamples(context).values()];
    const declared = [...declarations(context).values()].filter(({ length }) => length > 0);
    const english = [[context.corpus('technical')], [context.corpus('general')]];
    const drawProse = (): string => {
      const text = run(pick(pick([natural, natural, declared, ...english])), pick(SAMPLE_SENTENCES)).join(pick([' ', '\n']));
      const wrapped = random() < 0.5 ? text : text.replace(/(.{60,}?) /g, '$1\n');
      return wrapped.replaceAll('\uFFFC', () => pick(['`name`', 'getValue()', '--flag', 'src/main.c', 'max_size']));
    };
    const drawers = new Map([[PROSE, drawProse]]);
    for (const [language, projects] of codeSamples(context)) drawers.set(language, () => drawCode(projects));
    context.write('detection-code.bin', trainClassifier(drawers, random));
  },
};
