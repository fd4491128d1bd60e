import type { CountLevel } from './counting';
import { type TableLevel, forEachChild } from './trie';
import { START } from './vocabulary';

export interface CountedTrie {
  readonly levels: readonly CountLevel[];
  readonly contexts: readonly Uint32Array[];
  /** 1 for each n-gram that the model will hold. The others leave their probability to the back-off. */
  readonly kept: readonly Uint8Array[];
}

interface Estimate {
  readonly probability: Float32Array;
  /** For each context. */
  readonly backoff: Float32Array;
}

/** For counts of 0, 1, 2 and more, where there is too little text to estimate them. */
const FALLBACK_DISCOUNTS = [0, 0.5, 1, 1.5];
/** Below this, what a context leaves for unseen tokens is rounding error. */
const NEGLIGIBLE_MASS = 1e-9;

/** Interpolated Kneser-Ney with three discounts per order, as Chen and Goodman modified it. */
export function kneserNey(trie: CountedTrie): TableLevel[] {
  const counts = continuationCounts(trie);
  return estimateLevels(trie, (depth, contextCount, probability) => {
    const [count, context, kept] = [counts[depth], trie.contexts[depth], trie.kept[depth]];
    const discounts = estimateDiscounts(count);
    const own = (node: number): number => (kept[node] ? count[node] - discounts[Math.min(count[node], 3)] : 0);
    const total = sumByContext(context, contextCount, (node) => count[node]);
    const left = sumByContext(context, contextCount, (node) => count[node] - own(node));
    const backoff = new Float32Array(contextCount).map((_, at) => (total[at] > 0 ? left[at] / total[at] : 1));
    for (let node = 0; node < count.length; node++) {
      probability[node] = own(node) / total[context[node]] + backoff[context[node]] * probability[node];
    }
    return { probability, backoff };
  });
}

/** A seen n-gram gets (count + k) / (total + k·V); unseen ones share the rest as the shorter context would. */
export function addK(trie: CountedTrie, k: number): TableLevel[] {
  const added = k * (trie.levels[0].token.length - 1);
  return estimateLevels(trie, (depth, contextCount, lower) => {
    const [{ count }, context, kept] = [trie.levels[depth], trie.contexts[depth], trie.kept[depth]];
    const total = sumByContext(context, contextCount, (node) => count[node]);
    const own = (node: number): number => (count[node] + k) / (total[context[node]] + added);
    const seen = sumByContext(context, contextCount, (node) => kept[node] * own(node));
    const seenBelow = sumByContext(context, contextCount, (node) => kept[node] * lower[node]);
    const unseen = (mass: number): number => Math.max(1 - mass, NEGLIGIBLE_MASS);
    const backoff = new Float32Array(contextCount).map((_, at) => unseen(seen[at]) / unseen(seenBelow[at]));
    const probability = lower.map((below, node) => (kept[node] ? own(node) : below * backoff[context[node]]));
    return { probability, backoff };
  });
}

/** `estimate` is handed each node's probability in the shorter context, in an array that it may overwrite. */
function estimateLevels(
  { levels }: CountedTrie,
  estimate: (depth: number, contextCount: number, lower: Float32Array) => Estimate,
): TableLevel[] {
  const estimates: Estimate[] = [];
  levels.forEach(({ token }, depth) => {
    const lower = new Float32Array(token.length);
    if (depth === 0) lower.fill(1 / (token.length - 1));
    else forEachChild(levels[depth - 1], (node, parent) => (lower[node] = estimates[depth - 1].probability[parent]));
    estimates.push(estimate(depth, depth === 0 ? 1 : levels[depth - 1].token.length, lower));
    estimates[0].probability[START] = 0;
  });
  return levels.map(({ token, firstChild }, depth) => ({
    token,
    firstChild,
    probability: estimates[depth].probability,
    backoff: estimates[depth + 1]?.backoff ?? new Float32Array(),
  }));
}

/**
 * A shorter n-gram counts once for each token seen before it. Where that longer n-gram is pruned, the shorter one has
 * to predict all its occurrences, so it takes over their count (Siivola's revised Kneser pruning).
 */
function continuationCounts({ levels, kept }: CountedTrie): Uint32Array[] {
  const counts = levels.map(({ count }) => count);
  for (let depth = levels.length - 2; depth >= 0; depth--) {
    const { count, firstChild } = levels[depth];
    // An n-gram that begins a sentence has nothing before it, and keeps its plain count.
    counts[depth] = count.map((plain, node) => (firstChild[node] === firstChild[node + 1] ? plain : 0));
    forEachChild(levels[depth], (child, node) => {
      counts[depth][node] += kept[depth + 1][child] ? 1 : counts[depth + 1][child];
    });
  }
  return counts;
}

function estimateDiscounts(counts: Uint32Array): number[] {
  const withCount = [0, 0, 0, 0, 0];
  for (const count of counts) if (count < withCount.length) withCount[count]++;
  const scale = withCount[1] / (withCount[1] + 2 * withCount[2]);
  return FALLBACK_DISCOUNTS.map((fallback, count) => {
    const discount = count - ((count + 1) * scale * withCount[count + 1]) / withCount[count];
    return discount > 0 && discount < count ? discount : fallback;
  });
}

function sumByContext(context: Uint32Array, contextCount: number, value: (node: number) => number): Float64Array {
  const sums = new Float64Array(contextCount);
  for (let node = 0; node < context.length; node++) sums[context[node]] += value(node);
  return sums;
}
