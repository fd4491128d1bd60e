import { applyEdits, overlap, type Edit, type Problem, type Span, byPlace } from '../../core';
import type { Profile } from '../options';
import type { Sentence } from './sentence';
import { toSentence } from './tokenizer';

/** A sentence with some fixes made, and the way back to the offsets of the one that was written. */
export class Revision {
  readonly sentence: Sentence;
  /** Where the text of each edit stands now. */
  private readonly changed: Edit[];

  /** `edits` are to the written sentence, in its order. */
  constructor(
    private readonly written: Sentence,
    private readonly profile: Profile,
    private readonly edits: readonly Edit[] = [],
  ) {
    this.sentence = edits.length === 0 ? written : toSentence(applyEdits(written.text, edits), written.kind, profile);
    let growth = 0;
    this.changed = edits.map(({ start, end, text }) => {
      const now = start + growth;
      growth += text.length - (end - start);
      return { start: now, end: now + text.length, text };
    });
  }

  /** `edits` are to the written sentence. */
  with(edits: readonly Edit[]): Revision {
    return new Revision(this.written, this.profile, [...this.edits, ...edits].sort(byPlace));
  }

  /** Whether edits to this sentence would change what a fix has written. */
  undoes(edits: readonly Edit[]): boolean {
    return overlap(edits, this.changed);
  }

  asWritten<S extends Span>(span: S): S {
    const growthOf = (isBefore: (changed: Span) => boolean): number =>
      this.edits.reduce(
        (sum, { start, end, text }, at) => sum + (isBefore(this.changed[at]) ? text.length - (end - start) : 0),
        0,
      );
    const start = span.start - growthOf(({ end }) => end <= span.start);
    return { ...span, start, end: Math.max(start, span.end - growthOf(({ start }) => start < span.end)) };
  }

  problemAsWritten(problem: Problem): Problem {
    const fixes = problem.fixes.map((fix) => ({ ...fix, edits: fix.edits.map((edit) => this.asWritten(edit)) }));
    return { ...this.asWritten(problem), fixes };
  }
}
