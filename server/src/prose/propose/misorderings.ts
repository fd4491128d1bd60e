/** How many places a letter strays, and how long a run that is typed twice may be. */
const MAX_SPAN = 4;
/** Shorter strings are too often anagrams of a word. */
const MIN_LENGTH = 7;

/**
 * What a long word was before its letters lost their order: `invididual`, `compabitility`, `dependendencies`. Each is
 * one slip, which an alignment would count as two or three.
 */
export function beforeMisordering(typed: string): string[] {
  if (typed.length < MIN_LENGTH) return [];
  const found: string[] = [];
  for (let from = 1; from < typed.length; from++) {
    for (let to = from + 2; to <= Math.min(from + MAX_SPAN, typed.length); to++) {
      const run = typed.slice(from, to);
      const [first, inner, last] = [run[0], run.slice(1, -1), run.slice(-1)];
      const isEcho = typed.slice(Math.max(0, from - MAX_SPAN), from).includes(run) || typed.startsWith(run, to);
      const reordered = inner === '' ? [] : [last + inner + first, last + first + inner, inner + last + first];
      for (const meant of [...reordered, ...(isEcho ? [''] : [])]) {
        found.push(typed.slice(0, from) + meant + typed.slice(to));
      }
    }
  }
  return found;
}
