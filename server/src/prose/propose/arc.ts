import type { Candidate } from './candidate';

/**
 * A way through a sentence's lattice that departs from what was written: `text` in place of tokens `from` to `to - 1`.
 * An insertion replaces no token, and a deletion has no text.
 */
export interface Arc {
  readonly from: number;
  readonly to: number;
  /** In the case that the fix would write. */
  readonly text: string;
  readonly candidate: Candidate;
}
