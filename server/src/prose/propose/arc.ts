import type { Edit, Rule } from '../../core';
import type { Candidate } from './candidate';

/**
 * A way through a sentence's lattice that departs from what was written: `text` in place of tokens `from` to `to - 1`.
 * An insertion replaces no token, and a deletion has no text.
 */
export interface EditArc {
  readonly from: number;
  readonly to: number;
  /** In the case that the fix would write. */
  readonly text: string;
  readonly candidate: Candidate;
  /** Given where they are more than putting `text` in its place. */
  readonly edits?: readonly Edit[];
  /** The rule by which the user's settings call for it, in any context. */
  readonly demandedBy?: Rule;
}

/** Whether two arcs cannot both be taken. An insertion belongs to the token that it goes before. */
export function collide(a: Pick<EditArc, 'from' | 'to'>, b: Pick<EditArc, 'from' | 'to'>): boolean {
  return a.from === b.from || (a.from < b.to && b.from < a.to);
}
