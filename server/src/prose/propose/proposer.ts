/**
 * The second step: offers what each part of a sentence may have been meant as.
 * It is generous, and must not know the scorers or report anything.
 */
import type { Candidate } from './candidate';
import type { SentenceContext } from './context';
import type { ErrorModel } from './profiles/error-model';

/** What tokens `from` to `to - 1` may stand for. */
export interface SpanCandidates {
  readonly from: number;
  readonly to: number;
  readonly candidates: readonly Candidate[];
}

/** A sentence with so many unknown words, and so large a share of them, is not English, and searching it is slow. */
const NOISE = { words: 8, share: 0.6 };

export function isNoise({ words }: SentenceContext): boolean {
  const unknown = words.filter((word) => word?.accepted === false).length;
  return unknown >= NOISE.words && unknown > NOISE.share * words.filter(Boolean).length;
}

/** A profile's candidates for the words that no list holds. */
export function offersForUnknownWords({ words }: SentenceContext, model: ErrorModel): SpanCandidates[] {
  return words.flatMap((word, from) =>
    word?.accepted === false ? { from, to: from + 1, candidates: model.candidates(word) } : [],
  );
}

/** Its candidates for real words, and for runs of words. */
export function offersForTheRest(context: SentenceContext, model: ErrorModel): SpanCandidates[] {
  const offers: SpanCandidates[] = [];
  context.words.forEach((word, from) => {
    if (word === undefined || word.own) return;
    if (word.accepted && context.isPlainWord(from)) {
      offers.push({ from, to: from + 1, candidates: model.candidates(word) });
    }
    for (const { to, candidates } of model.phrases(context, from)) offers.push({ from, to, candidates });
  });
  return offers;
}
