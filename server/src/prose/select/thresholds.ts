import type { ProseOptions } from '../options';

/** Probabilities of a mistake. */
export const THRESHOLDS = {
  /** Below this, even a perfect parse would not save an arc. */
  hopeless: 0.02,
  /** From here, a fault is worth the reader's time, or a second look once its neighbour is mended. */
  doubtful: 0.04,
  hint: 0.45,
  /** For words that are spelt right, with no reader to check the others' doubts: in careful text those are mostly false. */
  unreadHint: 0.55,
  warning: 0.75,
  /** What the other scorers are this sure of is shown at once, and the reader cannot take it back. */
  certain: 0.95,
  /** To be applied unseen, a fault must be this likely, and the other cures and other forms of its word this unlikely. */
  safe: 0.95,
  safeRivals: 0.015,
  safeForms: 0.25,
};

/** The screen's log-odds from which the reader reads a sentence. */
export const SCREEN_LIMIT = -2;

/** The least confidence that is reported. Doubling the sensitivity divides its odds by four. */
export function leastReported({ sensitivity }: ProseOptions, threshold: number): number {
  const odds = threshold / (1 - threshold) / sensitivity ** 2;
  return odds / (1 + odds);
}
