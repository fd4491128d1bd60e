import type { WordGraph } from './word-graph';

/**
 * The graph's other words that one edit makes of `typed`, in sorted order. With a single edit the rest of the word can
 * only be followed as it stands, so this does without the rows that `nearbyWords` computes at each arc.
 */
export function oneEditFrom({ tables, root }: WordGraph, typed: string): string[] {
  const { firstArc, wordCounts, letters, targets } = tables;
  const after = (state: number, at: number): number => {
    if (state < 0) return -1;
    const letter = typed.charCodeAt(at);
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) if (letters[arc] === letter) return targets[arc];
    return -1;
  };
  const found = new Set<string>();
  /** Tries the word that has `put` in place of the letters `from` to `to - 1`, and has led to `state` so far. */
  const finish = (state: number, from: number, to: number, ...put: number[]): void => {
    for (let at = to; at < typed.length && state >= 0; at++) state = after(state, at);
    if (state < 0 || !(wordCounts[state] & 1)) return;
    found.add(typed.slice(0, from) + String.fromCharCode(...put) + typed.slice(to));
  };

  for (let at = 0, state = root; at <= typed.length && state >= 0; state = after(state, at++)) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      finish(targets[arc], at, at, letters[arc]);
      if (at < typed.length) finish(targets[arc], at, at + 1, letters[arc]);
    }
    if (at < typed.length) finish(state, at, at + 1);
    if (at + 1 < typed.length) {
      finish(after(after(state, at + 1), at), at, at + 2, typed.charCodeAt(at + 1), typed.charCodeAt(at));
    }
  }
  found.delete(typed);
  return [...found].sort();
}
