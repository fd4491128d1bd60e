import type { Corpus } from './corpus';
import { countNgrams } from './counting';
import { keepMostUseful, removePruned } from './pruning';
import { addK, kneserNey } from './smoothing';
import { MAX_ORDER, type NgramTable, type TableLevel, findContexts } from './trie';

export interface TrainingOptions {
  /** The longest n-gram; 3 by default. */
  readonly order?: number;
  /** Kneser-Ney by default. */
  readonly smoothing?: 'kneser-ney' | 'add-k';
  /** What add-k adds to every count. */
  readonly k?: number;
  /** Rarer tokens count as the unknown token, which teaches the model where to expect one. */
  readonly minTokenCount?: number;
  /** The size of the vocabulary, at most. Up to 65,536, a token takes two bytes in the file. */
  readonly maxTokens?: number;
  /** Rarer n-grams of two or more tokens are pruned. */
  readonly minCount?: number;
  /** Prunes the least useful n-grams of two or more tokens until this many are left. */
  readonly maxNgrams?: number;
}

export const DEFAULT_ORDER = 3;
export const DEFAULT_K = 0.1;

export function train(corpus: Corpus, options: TrainingOptions = {}): NgramTable {
  const { order = DEFAULT_ORDER, k = DEFAULT_K, minTokenCount = 1, maxTokens = Infinity, minCount = 1 } = options;
  if (!Number.isInteger(order) || order < 1 || order > MAX_ORDER) {
    throw new RangeError(`the order must be a whole number from 1 to ${MAX_ORDER}, not ${order}`);
  }
  if (!(k > 0 && k < Infinity)) throw new RangeError(`k must be a number above 0, not ${k}`);
  if (corpus.tokenCount === 0) throw new RangeError('there is no text to train on');

  const encoded = corpus.encode(minTokenCount, maxTokens);
  const levels = countNgrams(encoded, order);
  const kept = levels.map(({ count }, depth) =>
    new Uint8Array(count.length).map((_, node) => Number(depth === 0 || count[node] >= minCount)),
  );
  const trie = { levels, contexts: findContexts(levels), kept };
  const estimate = (): TableLevel[] => (options.smoothing === 'add-k' ? addK(trie, k) : kneserNey(trie));
  if (options.maxNgrams !== undefined) keepMostUseful(trie, estimate(), options.maxNgrams);
  return { tokens: encoded.tokens, levels: removePruned(estimate(), kept) };
}
