import type { Profile } from '../options';
import type { Channel } from './candidates';
import type { SpellingData } from './data';
import type { Dictionary } from './dictionary';
import { Features } from './features';
import { fittedJudge } from './judge';
import { type Judge, plainJudge } from './proposal';

/** All that a profile changes: the mistakes to expect, and how much evidence they need. */
export interface ErrorModel extends Channel {
  readonly judge: Judge;
  /** In nats, for a word in no list and for real words. */
  readonly margins: { readonly unknown: number; readonly real: number };
}

export const TYPING_ERROR_COST = 3;

export function errorModel(profile: Profile, data: SpellingData, dictionary: Dictionary): ErrorModel {
  const typing: ErrorModel = {
    edits: data.typingEdits,
    errorCost: TYPING_ERROR_COST,
    lostSpaceCost: 8,
    straySpaceCost: 8,
    maxRunTogether: 2,
    judge: fittedJudge(data.judge, new Features(dictionary)),
    margins: { unknown: 0, real: 1 },
  };
  if (profile === 'ocr') return { ...typing, edits: data.ocrEdits, judge: plainJudge };
  return typing;
}
