import { hashText } from '../../../server/src/core/hash';
import { append } from '../../../server/src/core/list-map';
import { pick, seededRandom } from '../../../server/src/core/random';
import { packageAssets } from '../../../server/src/host/assets';
import { inShape, shapeOf } from '../../../server/src/prose/text/casing';
import { EnglishModel } from '../../../server/src/prose/language/english-model';
import type { Sentence } from '../../../server/src/prose/text/sentence';
import { SpellingData } from '../../../server/src/prose/language/spelling-data';
import { JUDGE_PATH } from '../../../server/src/prose/spelling/profiles/judge';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { type Misspelling, learnEditRules, readMisspellings } from '../spelling/edit-rules';
import { ExampleMaker, type LabelledPlace } from '../spelling/examples';
import { KEEP, fitWeights } from '../spelling/fit-weights';
import { Mistakes } from '../spelling/mistakes';
import type { BuildContext, CorpusName, Step } from '../step';

/** The weights of clean text and of mistakes, and the mean number drawn per sentence. Manuals have few mistakes. */
const GENERAL = { weight: 2, mistakeWeight: 4, draws: 2 };
const TECHNICAL = { weight: 1, mistakeWeight: 0.4, draws: 0.3 };
/** People's own misspellings, per word, and how many sentences each is planted in. */
const ATTESTED = { rate: 0.003, sentences: 3 };
/** Each misspelling is judged with edit costs learned from the other folds, as a new one would be. */
const FOLDS = 4;
/** Headings and warnings: one sentence in so many is also used in capitals, and another in title case. */
const RESTYLED = 60;
const SEED = 11;

/** Fits the judge: plants mistakes in text that no model has seen, and teaches it to tell them from the rest. */
export const spellingJudge: Step = {
  name: 'spelling-judge',
  run(context) {
    const places = collectPlaces(context);
    const [unknown, real] = [false, true].map((realWords) => {
      const examples = places.filter((place) => place.realWords === realWords);
      const planted = examples.filter(({ right }) => right !== KEEP).length;
      context.log(`${realWords ? 'real' : 'unknown'} words: ${examples.length - planted} right, ${planted} wrong`);
      return fitWeights(examples);
    });
    context.write(JUDGE_PATH, `${JSON.stringify({ unknown, real }, null, 2)}\n`);
  },
};

function collectPlaces(context: BuildContext): LabelledPlace[] {
  const assets = packageAssets();
  const [data, english, random] = [new SpellingData(assets), new EnglishModel(assets), seededRandom(SEED)];
  const pairs = readMisspellings(context);
  const rules = learnEditRules(pairs);
  const maker = new ExampleMaker(assets, english, rules);
  const mistakes = new Mistakes(data, rules, random);
  const read = (name: CorpusName): Sentence[] => context.corpus(name).map((text, at) => toSentence(restyle(text, at)));
  const general = [...read('unseen-general'), ...read('treebank')];

  const placesIn = (
    sentences: readonly Sentence[],
    { weight, mistakeWeight, draws }: typeof GENERAL,
  ): LabelledPlace[] => [
    ...reweigh(discountRepeats(sentences.flatMap((sentence) => maker.clean(sentence))), weight),
    ...reweigh(
      sentences.flatMap((sentence) =>
        mistakes.draw(sentence, draws).flatMap((mistake) => maker.planted(sentence, mistake)),
      ),
      mistakeWeight,
    ),
  ];
  const attested = Array.from({ length: FOLDS }, (_, fold) => {
    const isHeldOut = ({ intended }: Misspelling): boolean => (hashText(intended) >>> 0) % FOLDS === fold;
    const foldMaker = new ExampleMaker(assets, english, learnEditRules(pairs.filter((pair) => !isHeldOut(pair))));
    return reweigh(plantAttested(foldMaker, general, pairs.filter(isHeldOut), random), GENERAL.mistakeWeight);
  });
  return [placesIn(general, GENERAL), placesIn(read('unseen-technical'), TECHNICAL), ...attested].flat();
}

function reweigh(places: readonly LabelledPlace[], factor: number): LabelledPlace[] {
  return places.map((place) => ({ ...place, weight: factor * place.weight }));
}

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
  const weight = (ATTESTED.rate * words) / (FOLDS * usable.length * ATTESTED.sentences);
  return usable.flatMap(({ typed, intended }) => {
    const choices = uses.get(intended)!;
    return Array.from({ length: ATTESTED.sentences }, () => {
      const [sentence, from] = pick(choices, random);
      const shape = shapeOf(sentence.tokens[from].text);
      return maker.planted(sentence, { from, to: from + 1, typed: inShape(typed, shape), weight });
    }).flat();
  });
}
