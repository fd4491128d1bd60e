/**
 * The mistakes of typists, scanners and speech recognisers, one file for each `profile`.
 * It must not know how a candidate is scored or chosen.
 */
import { type Candidate, shortlist } from '../candidate';
import type { SentenceContext } from '../context';
import type { WrittenWord } from '../../language/dictionary';

/** Candidates for several tokens together, up to `to - 1`. */
export interface PhraseCandidates {
  readonly to: number;
  readonly candidates: readonly Candidate[];
}

/** All that a profile changes: the mistakes to expect, and what each costs. */
export abstract class ErrorModel {
  /** What may have been meant by the word, whatever its context; likeliest first. */
  candidates(word: WrittenWord): readonly Candidate[] {
    return (word.candidates ??= shortlist(this.find(word)));
  }

  /** What may have been meant by the word at `from` and the tokens after it. */
  abstract phrases(context: SentenceContext, from: number): readonly PhraseCandidates[];

  protected abstract find(word: WrittenWord): Candidate[];
}

export const NO_PHRASES: readonly PhraseCandidates[] = [];
