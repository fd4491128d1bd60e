import fc from 'fast-check';
import { Corpus } from '../../server/src/ngram/corpus';
import type { NgramTable, TrieLevel } from '../../server/src/ngram/trie';
import { END, START, UNKNOWN } from '../../server/src/ngram/vocabulary';

export const sentences = fc.array(fc.array(fc.constantFrom(...'aaabbcd😀'), { minLength: 1 }), { minLength: 1 });

export const trainingOptions = fc.record(
  {
    order: fc.integer({ min: 1, max: 4 }),
    smoothing: fc.constantFrom('kneser-ney', 'add-k'),
    k: fc.constantFrom(0.01, 1),
    minTokenCount: fc.integer({ min: 1, max: 3 }),
    minCount: fc.integer({ min: 1, max: 3 }),
    maxNgrams: fc.nat(30),
  },
  { requiredKeys: [] },
);

export function corpusOf(text: Iterable<string>[]) {
  const corpus = new Corpus();
  for (const sentence of text) corpus.add(sentence);
  return corpus;
}

export function ngramsOf(levels: readonly TrieLevel[]) {
  const all = Array.from(levels[0].token, (_, node) => ({ ids: [node], depth: 0, node }));
  for (const { ids, depth, node } of all) {
    for (let child = levels[depth].firstChild[node]; child < levels[depth].firstChild[node + 1]; child++) {
      all.push({ ids: [levels[depth + 1].token[child], ...ids], depth: depth + 1, node: child });
    }
  }
  return all;
}

/** Every context that the table holds, and some that it may not. */
export function histories(table: NgramTable) {
  const held = ngramsOf(table.levels).filter(({ ids, depth }) => depth < table.levels.length - 1 && !ids.includes(END));
  return [[], [START, UNKNOWN, UNKNOWN], ...held.flatMap(({ ids }) => [ids, [UNKNOWN, ...ids]])];
}

const indexes = new WeakMap<NgramTable, Map<string, { depth: number; node: number }>>();

/** The definition of a back-off model, with no thought for speed. */
export function probabilityIn(table: NgramTable, ids: number[]): number {
  if (!indexes.has(table)) indexes.set(table, new Map(ngramsOf(table.levels).map((at) => [at.ids.join(), at])));
  const [found, context] = [ids, ids.slice(0, -1)].map((ngram) => indexes.get(table)?.get(ngram.join()));
  if (found) return table.levels[found.depth].probability[found.node];
  return ((context && table.levels[context.depth].backoff[context.node]) ?? 1) * probabilityIn(table, ids.slice(1));
}
