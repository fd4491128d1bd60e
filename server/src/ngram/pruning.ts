import type { CountedTrie } from './smoothing';
import { type TableLevel, forEachChild } from './trie';

/**
 * Narrows `trie.kept` to about `limit` n-grams above the unigrams: those whose loss would cost the training text most,
 * judged by the unpruned estimates in `table`.
 */
export function keepMostUseful(trie: CountedTrie, table: readonly TableLevel[], limit: number): void {
  const { levels, contexts, kept } = trie;
  const gains = levels.map(({ token }, depth) => new Float32Array(depth === 0 ? 0 : token.length));
  for (let depth = levels.length - 1; depth > 0; depth--) {
    const [shorter, gain] = [table[depth - 1], gains[depth]];
    forEachChild(shorter, (node, parent) => {
      if (!kept[depth][node]) return;
      const context = contexts[depth][node];
      const without = shorter.backoff[context] * shorter.probability[parent];
      const own = levels[depth].count[node] * Math.abs(Math.log(table[depth].probability[node] / without));
      gain[node] = Math.max(gain[node], own);
      // An n-gram cannot stay without its parent and its context, so they are worth at least as much.
      if (depth === 1) return;
      gains[depth - 1][parent] = Math.max(gains[depth - 1][parent], gain[node]);
      gains[depth - 1][context] = Math.max(gains[depth - 1][context], gain[node]);
    });
  }
  const threshold = largestExcluded(gains, limit);
  gains.forEach((gain, depth) => gain.forEach((value, node) => (kept[depth][node] &= Number(value > threshold))));
}

function largestExcluded(gains: readonly Float32Array[], limit: number): number {
  const all = new Float32Array(gains.reduce((sum, gain) => sum + gain.length, 0));
  let filled = 0;
  for (const gain of gains) {
    all.set(gain, filled);
    filled += gain.length;
  }
  return all.sort().at(-1 - limit) ?? -1;
}

export function removePruned(levels: readonly TableLevel[], kept: readonly Uint8Array[]): TableLevel[] {
  return levels.map((level, depth) => {
    const keptCount = kept[depth].reduce((sum, flag) => sum + flag, 0);
    const select = <Values extends Uint32Array | Float32Array>(values: Values): Values => {
      if (values.length === 0 || keptCount === values.length) return values;
      const selected = values.slice(0, keptCount) as Values;
      let next = 0;
      for (let node = 0; node < values.length; node++) if (kept[depth][node]) selected[next++] = values[node];
      return selected;
    };
    return {
      token: select(level.token),
      probability: select(level.probability),
      backoff: select(level.backoff),
      firstChild: depth < levels.length - 1 ? relink(level, kept[depth], kept[depth + 1], keptCount) : level.firstChild,
    };
  });
}

function relink(level: TableLevel, kept: Uint8Array, keptChildren: Uint8Array, keptCount: number): Uint32Array {
  const firstChild = new Uint32Array(keptCount + 1);
  let [next, children] = [1, 0];
  for (let node = 0; node < kept.length; node++) {
    for (let child = level.firstChild[node]; child < level.firstChild[node + 1]; child++) {
      children += keptChildren[child];
    }
    if (kept[node]) firstChild[next++] = children;
  }
  return firstChild;
}
