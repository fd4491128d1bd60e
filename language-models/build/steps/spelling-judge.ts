import { hashText } from '../../../server/src/core/hash';
import { packArrays } from '../../../server/src/core/packed-file';
import { seededRandom } from '../../../server/src/core/random';
import { packageAssets } from '../../../server/src/host/assets';
import { inShape, shapeOf } from '../../../server/src/prose/casing';
import { EnglishModel } from '../../../server/src/prose/english-model';
import type { Sentence } from '../../../server/src/prose/sentence';
import { SpellingData } from '../../../server/src/prose/spelling/data';
import { JUDGE_FORMAT, JUDGE_PATH } from '../../../server/src/prose/spelling/judge';
import { toSentence } from '../../../server/src/prose/tokenizer';
import { type Misspelling, learnEditRules, readMisspellings } from '../spelling/edit-rules';
import { ExampleMaker, type LabelledPlace } from '../spelling/examples';
import { KEEP, fitNetwork } from '../spelling/fit-network';
import { Mistakes, append } from '../spelling/mistakes';
import { Urn } from '../spelling/urn';
import type { Step } from '../step';

/** `weight` evens out the sizes of the two, and `mistakes` scales the rates at which they are planted. */
const TEXTS = [
  { corpus: 'unseen-general', weight: 2, mistakes: 1, drawsPerSentence: 3 },
  { corpus: 'unseen-technical', weight: 1, mistakes: 0.4, drawsPerSentence: 1 },
] as const;
/** People's own misspellings, per word, and how many sentences each is planted in. */
const ATTESTED = { rate: 0.004, sentences: 3 };
/** Each misspelling is judged with edit costs learned from the other folds, as a new one would be. */
const FOLDS = 4;
/** Headings and warnings: one sentence in so many is also used in capitals, and another in title case. */
const RESTYLED = 60;
const SEED = 11;

/** Fits the judge: plants mistakes in text that no model has seen, and teaches it to tell them from the rest. */
export const spellingJudge: Step = {
  name: 'spelling-judge',
  run(context) {
    const assets = packageAssets();
    const [data, english, random] = [new SpellingData(assets), new EnglishModel(assets), seededRandom(SEED)];
    const pairs = readMisspellings(context);
    const rules = learnEditRules(pairs);
    const maker = new ExampleMaker(data, english, rules);
    const mistakes = new Mistakes(data, rules, random);
    const places: LabelledPlace[] = [];
    const general: Sentence[] = [];
    for (const { corpus, weight, mistakes: rate, drawsPerSentence } of TEXTS) {
      const sentences = context.corpus(corpus).map((text, index) => toSentence(restyle(text, index)));
      const found = discountRepeats(sentences.flatMap((sentence) => maker.clean(sentence)));
      for (const sentence of sentences) {
        const urn = new Urn(mistakes.in(sentence));
        for (let draw = 0; draw < drawsPerSentence && urn.total > 0; draw++) {
          found.push(
            ...maker.planted(sentence, { ...urn.draw(random()), weight: (rate * urn.total) / drawsPerSentence }),
          );
        }
      }
      for (const place of found) places.push({ ...place, weight: weight * place.weight });
      if (corpus === 'unseen-general') general.push(...sentences);
    }
    for (let fold = 0; fold < FOLDS; fold++) {
      const isHeldOut = ({ intended }: Misspelling): boolean => (hashText(intended) >>> 0) % FOLDS === fold;
      const foldMaker = new ExampleMaker(data, english, learnEditRules(pairs.filter((pair) => !isHeldOut(pair))));
      places.push(...plantAttested(foldMaker, general, pairs.filter(isHeldOut), random));
    }

    const networks = [false, true].map((realWords) => {
      const examples = places.filter((place) => place.realWords === realWords);
      const planted = examples.filter(({ right }) => right !== KEEP).length;
      context.log(`${realWords ? 'real' : 'unknown'} words: ${examples.length - planted} right, ${planted} wrong`);
      return fitNetwork(examples);
    });
    const featureCount = Uint32Array.of(networks[0].featureCount);
    context.write(JUDGE_PATH, packArrays(JUDGE_FORMAT, [featureCount, ...networks.map(({ weights }) => weights)]));
  },
};

function restyle(text: string, index: number): string {
  if (index % RESTYLED === 0) return text.toUpperCase();
  return index % RESTYLED === 1 ? text.replace(/(?<= )[a-z](?=[a-z]{3})/g, (letter) => letter.toUpperCase()) : text;
}

/** One manual's pet word must not count as hundreds: a document that repeats it makes it familiar anyway. */
function discountRepeats(places: readonly LabelledPlace[]): LabelledPlace[] {
  const counts = new Map<string, number>();
  for (const { written } of places) counts.set(written, (counts.get(written) ?? 0) + 1);
  return places.map((place) => (place.realWords ? place : { ...place, weight: counts.get(place.written)! ** -0.6 }));
}

function plantAttested(
  maker: ExampleMaker,
  sentences: readonly Sentence[],
  pairs: readonly Misspelling[],
  random: () => number,
): LabelledPlace[] {
  const uses = new Map<string, [Sentence, number][]>();
  for (const sentence of sentences) {
    sentence.tokens.forEach(({ text }, at) => append(uses, text.toLowerCase(), [sentence, at]));
  }
  const usable = pairs.filter(({ intended }) => uses.has(intended));
  const words = sentences.reduce((sum, { tokens }) => sum + tokens.length, 0);
  const weight = (TEXTS[0].weight * ATTESTED.rate * words) / (FOLDS * usable.length * ATTESTED.sentences);
  return usable.flatMap(({ typed, intended }) => {
    const choices = uses.get(intended)!;
    return Array.from({ length: ATTESTED.sentences }, () => {
      const [sentence, from] = choices[Math.floor(random() * choices.length)];
      const shape = shapeOf(sentence.tokens[from].text);
      return maker.planted(sentence, { from, to: from + 1, typed: inShape(typed, shape), weight });
    }).flat();
  });
}
