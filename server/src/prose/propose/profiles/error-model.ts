import { type Candidate, shortlist } from '../candidate';
import type { Context } from '../context';
import type { WrittenWord } from '../../language/dictionary';
import { type Evidence, plainJudgement } from '../../spelling/proposal';

/** Candidates for several tokens together, up to `to - 1`. */
export interface Phrase {
  readonly to: number;
  readonly candidates: readonly Candidate[];
}

/** All that a profile changes: the mistakes to expect, and how much evidence they need. */
export abstract class ErrorModel {
  /** What may have been meant by the word, whatever its context; likeliest first. */
  candidates(word: WrittenWord): readonly Candidate[] {
    return (word.candidates ??= shortlist(this.find(word)));
  }

  /** The log-odds against the candidate, and on top of them the margin that a report needs. */
  judge(evidence: Evidence): number {
    return plainJudgement(evidence);
  }

  /** What may have been meant by the word at `from` and the tokens after it. */
  abstract phrases(context: Context, from: number): readonly Phrase[];

  protected abstract find(word: WrittenWord): Candidate[];
}

export const NO_PHRASES: readonly Phrase[] = [];
