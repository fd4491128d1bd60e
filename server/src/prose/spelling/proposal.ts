import type { Rule } from '../../core/problem';
import type { Candidate } from './candidates';
import type { Context, Fit } from './context';
import type { Term } from './dictionary';

/** A change to tokens `from` to `to - 1`, with its price. */
export interface Proposal {
  readonly from: number;
  readonly to: number;
  /** In the case that the fix would write. */
  readonly text: string;
  readonly terms: readonly Term[];
  readonly rule: Rule;
  /** Against leaving the tokens as they are, margin included: below zero, it is worth reporting. */
  readonly cost: number;
  /** The part of `cost` that is not the n-gram model's. */
  readonly edit: number;
}

/** A candidate in its place in a sentence. */
export interface Evidence {
  readonly context: Context;
  readonly from: number;
  readonly to: number;
  readonly candidate: Candidate;
  /** Whether every written token is a word as it stands. */
  readonly realWords: boolean;
  readonly asWritten: Fit;
  readonly asMeant: Fit;
}

/** The log-odds that the written words are right, against the candidate. */
export type Judge = (evidence: Evidence) => number;

/** γ: trigrams are too sure of themselves, so their costs count for less than those of edits. */
export const NGRAM_WEIGHT = 0.85;

export function ngramChange({ asWritten, asMeant }: Evidence): number {
  return asMeant.own + asMeant.next - asWritten.own - asWritten.next;
}

/** The noisy channel and nothing more. */
export const plainJudge: Judge = (evidence) => evidence.candidate.edit + NGRAM_WEIGHT * ngramChange(evidence);
