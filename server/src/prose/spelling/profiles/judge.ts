import type { Candidate } from '../../propose/candidate';
import type { Dictionary, WrittenWord } from '../../language/dictionary';
import type { Evidence } from '../proposal';
import { type Features, describeCandidate, describeFit, describePlace, describeWord } from '../../score/word-features';

export const JUDGE_PATH = 'spelling/judge.json';

/** In nats per unit of each feature: for words that no list holds, and for real words. */
export type JudgeWeights = Record<'unknown' | 'real', Readonly<Record<string, number | undefined>>>;

/**
 * Gives the log-odds against a candidate, as a weighted sum of its features. The weights were fitted on mistakes
 * planted in text that no other model has seen.
 */
export class Judge {
  private readonly ofCandidate = new WeakMap<Candidate, Features>();
  private readonly ofWord = new WeakMap<WrittenWord, Features>();

  constructor(
    private readonly dictionary: Dictionary,
    private readonly weights: () => JudgeWeights,
  ) {}

  cost(evidence: Evidence): number {
    const weights = this.weights()[evidence.realWords ? 'real' : 'unknown'];
    let cost = 0;
    for (const features of this.features(evidence)) {
      for (const name in features) cost += features[name] ? Number(features[name]) * (weights[name] ?? 0) : 0;
    }
    return cost;
  }

  features(evidence: Evidence): Features[] {
    const { context, from, to, candidate } = evidence;
    const word = context.words[from]!;
    if (!this.ofWord.has(word)) this.ofWord.set(word, describeWord(word, this.dictionary));
    if (!this.ofCandidate.has(candidate)) {
      this.ofCandidate.set(candidate, describeCandidate(candidate, context.text(from, to).toLowerCase()));
    }
    return [describeFit(evidence), describePlace(evidence), this.ofWord.get(word)!, this.ofCandidate.get(candidate)!];
  }
}
