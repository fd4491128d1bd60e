import type { EncodedCorpus } from './corpus';
import { type TrieLevel, radixSort } from './trie';
import { START } from './vocabulary';

export interface CountLevel extends TrieLevel {
  readonly count: Uint32Array;
}

/**
 * Counts every n-gram up to `order`. Sorting the corpus's positions by the tokens that lead up to them lists the trie
 * in order, so there is no hash table, and memory stays at a few bytes per token.
 */
export function countNgrams({ tokens, ids }: EncodedCorpus, order: number): CountLevel[] {
  const positions = radixSort(ids.length, order, tokens.length, (at, back) => (at < back ? START : ids[at - back]));
  const sizes = new Array<number>(order).fill(0);
  forEachNgram(ids, positions, order, (depth, _token, isNew) => {
    if (isNew) sizes[depth]++;
  });
  sizes[0] = tokens.length;

  const levels = sizes.map((size, depth) => ({
    token: new Uint32Array(size),
    count: new Uint32Array(size),
    firstChild: new Uint32Array(depth < order - 1 ? size + 1 : 0),
  }));
  const nodes = new Int32Array(order).fill(-1);
  forEachNgram(ids, positions, order, (depth, token, isNew) => {
    if (isNew) {
      nodes[depth] = depth === 0 ? token : nodes[depth] + 1;
      levels[depth].token[nodes[depth]] = token;
      if (depth > 0) levels[depth - 1].firstChild[nodes[depth - 1] + 1]++;
    }
    levels[depth].count[nodes[depth]]++;
  });
  levels[0].count[START] = 0;
  for (const { firstChild } of levels) {
    for (let node = 1; node < firstChild.length; node++) firstChild[node] += firstChild[node - 1];
  }
  return levels;
}

/** Visits the n-grams that end at each position, shortest first, and says which the previous position lacked. */
function forEachNgram(
  ids: Uint32Array,
  positions: Uint32Array,
  order: number,
  visit: (depth: number, firstToken: number, isNew: boolean) => void,
): void {
  const previous = new Int32Array(order).fill(-1);
  for (let at = 0; at < positions.length; at++) {
    let isNew = false;
    for (let depth = 0; depth < order; depth++) {
      const token = ids[positions[at] - depth];
      isNew ||= token !== previous[depth];
      previous[depth] = token;
      visit(depth, token, isNew);
      if (token === START) break;
    }
  }
}
