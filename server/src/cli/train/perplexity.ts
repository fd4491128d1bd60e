import { DEFAULT_MODEL_WEIGHT } from '../../checker';
import { packageAssets } from '../../host';
import { type NgramModel, END, START, UNKNOWN } from '../../ngram';
import { EnglishModel } from '../../prose';

export interface Evaluation {
  /** The end of each sentence counts as one. */
  readonly tokens: number;
  /** Those that the model lacks. */
  readonly unknownTokens: number;
  readonly perplexity: number;
  /** For a word model: the figures of the built-in English model, alone and mixed with it at the default weight. */
  readonly builtInPerplexity?: number;
  readonly mixedPerplexity?: number;
}

export function evaluate(model: NgramModel, sentences: readonly (readonly string[])[]): Evaluation {
  const sum = (value: (sentence: readonly string[]) => number): number =>
    sentences.reduce((total, sentence) => total + value(sentence), 0);
  const tokens = sum(({ length }) => length + 1);
  const perplexityOf = (cost: (sentence: readonly string[]) => number): number =>
    Number(Math.exp(sum(cost) / tokens).toFixed(2));
  const own = {
    tokens,
    unknownTokens: sum((sentence) => sentence.filter((token) => model.vocabulary.id(token) === UNKNOWN).length),
    perplexity: perplexityOf((sentence) => model.sentenceCost(sentence)),
  };
  if (model.unit !== 'word') return own;
  const builtIn = new EnglishModel(packageAssets());
  const mixed = builtIn.mixedWith([{ model, weight: DEFAULT_MODEL_WEIGHT }]);
  return {
    ...own,
    builtInPerplexity: perplexityOf((sentence) => costUnder(builtIn, sentence)),
    mixedPerplexity: perplexityOf((sentence) => costUnder(mixed, sentence)),
  };
}

function costUnder(english: EnglishModel, sentence: readonly string[]): number {
  const ids = [START, START, ...sentence.map((token) => english.id(token)), END];
  return ids.slice(2).reduce((cost, id, at) => cost + english.cost(ids[at], ids[at + 1], id), 0);
}
