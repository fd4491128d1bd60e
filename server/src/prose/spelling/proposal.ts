import type { Rule } from '../../core/problem';
import type { Candidate } from '../propose/candidate';
import type { Context, Fit } from '../propose/context';
import type { Term } from '../language/dictionary';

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

/** γ: trigrams are too sure of themselves, so their costs count for less than those of edits. */
export const NGRAM_WEIGHT = 0.85;

export function ngramChange({ asWritten, asMeant }: Evidence): number {
  return asMeant.own + asMeant.next - asWritten.own - asWritten.next;
}

/** The noisy channel and nothing more. */
export function plainJudgement(evidence: Evidence): number {
  return evidence.candidate.edit + NGRAM_WEIGHT * ngramChange(evidence);
}

/** A proposal that the n-gram model has no say in: to it, the words stay as they were written. */
export function fixedProposal(context: Context, change: Omit<Proposal, 'terms' | 'edit'>): Proposal {
  return { ...change, terms: context.writtenTerms(change.from, change.to), edit: change.cost };
}
