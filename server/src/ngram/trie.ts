/**
 * N-grams are kept in a reversed trie, one level per length. Level 0 has a node for every token id. A node's children
 * put one more token in *front* of it, so the parent of "a b c" is "b c", which it backs off to. Its context, "a b", is
 * a node of the parent's level too. Every node's parent and context are present.
 */
export interface TrieLevel {
  /** The first token of each n-gram; ascending among siblings. */
  readonly token: Uint32Array;
  /** Node i's children are firstChild[i] up to firstChild[i + 1] of the next level. Empty on the last level. */
  readonly firstChild: Uint32Array;
}

export interface TableLevel extends TrieLevel {
  /** Of the n-gram's last token after the others. */
  readonly probability: Float32Array;
  /** Multiplies the shorter context's probability for a token not seen after this n-gram. Empty on the last level. */
  readonly backoff: Float32Array;
}

/** A back-off model at full precision, before it is packed. */
export interface NgramTable {
  readonly tokens: readonly string[];
  readonly levels: readonly TableLevel[];
}

/** Keeps a model's size and the scratch space of its users bounded. */
export const MAX_ORDER = 8;

/** The place of `token` in the sorted range from `low` up to `high`, or -1. */
export function findToken(tokens: ArrayLike<number>, low: number, high: number, token: number): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    const found = tokens[middle];
    if (found === token) return middle;
    if (found < token) low = middle + 1;
    else high = middle;
  }
  return -1;
}

/** Visits the children of every node of `parents`, in order. */
export function forEachChild(parents: TrieLevel, visit: (child: number, parent: number) => void): void {
  const { firstChild } = parents;
  for (let parent = 0; parent < firstChild.length - 1; parent++) {
    for (let child = firstChild[parent]; child < firstChild[parent + 1]; child++) visit(child, parent);
  }
}

/** Each node's context on the level before. All unigrams share the empty context, numbered 0. */
export function findContexts(levels: readonly TrieLevel[]): Uint32Array[] {
  const contexts = levels.map(({ token }, depth) => (depth === 1 ? token : new Uint32Array(token.length)));
  for (let depth = 2; depth < levels.length; depth++) {
    const { firstChild } = levels[depth - 2];
    forEachChild(levels[depth - 1], (node, parent) => {
      const shorter = contexts[depth - 1][parent];
      const token = levels[depth].token[node];
      contexts[depth][node] = findToken(levels[depth - 1].token, firstChild[shorter], firstChild[shorter + 1], token);
    });
  }
  return contexts;
}

/** The item numbers, ordered by their keys: `keyLength` values below `keyCount`, most significant first. */
export function radixSort(
  itemCount: number,
  keyLength: number,
  keyCount: number,
  key: (item: number, place: number) => number,
): Uint32Array {
  let items = new Uint32Array(itemCount).map((_, item) => item);
  let sorted = new Uint32Array(itemCount);
  for (let place = keyLength - 1; place >= 0; place--) {
    const next = new Uint32Array(keyCount + 1);
    for (let item = 0; item < itemCount; item++) next[key(item, place) + 1]++;
    for (let value = 1; value < keyCount; value++) next[value] += next[value - 1];
    for (let at = 0; at < itemCount; at++) sorted[next[key(items[at], place)]++] = items[at];
    [items, sorted] = [sorted, items];
  }
  return items;
}
