import type { Problem } from '../core';
import type { SentenceCheck } from './sentence-check';

export type SentenceResult = SentenceCheck | { readonly problems: readonly Problem[]; readonly awaits?: undefined };

/** By a digest of each sentence and of what vouched for its words. It holds under one set of settings only. */
export type SettledSentences = Readonly<Record<string, readonly Problem[]>>;

/** Carries a file's sentences from one run to the next, so that only those that changed are checked again. */
export class SentenceLedger {
  private readonly results = new Map<string, SentenceResult>();

  constructor(
    private readonly digest: (key: string) => string,
    private readonly earlier: SettledSentences = {},
  ) {}

  /** To be read once the check has ended. */
  get settled(): SettledSentences {
    return Object.fromEntries(
      [...this.results].flatMap(([id, { awaits, problems }]) => (awaits ? [] : [[id, problems]])),
    );
  }

  resultOf(key: string, begin: () => SentenceCheck): SentenceResult {
    const id = this.digest(key);
    const result = Object.hasOwn(this.earlier, id) ? { problems: this.earlier[id] } : begin();
    this.results.set(id, result);
    return result;
  }
}
