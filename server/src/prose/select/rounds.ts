import type { Edit, Problem } from '../../core';
import type { ProseOptions } from '../options';
import type { SentenceLattice } from '../score/lattice';
import { Revision } from '../text/revision';
import type { Sentence } from '../text/sentence';
import { isSafe } from './safety';
import { type JudgedArc, type Verdict, interact, verdictsOf } from './selector';
import { THRESHOLDS, leastReported } from './thresholds';
import { type MessageSource, toProblem } from './wording';

/** Each round costs as much as the first. */
const MAX_ROUNDS = 4;

/** A verdict whose cures are edits to the sentence as written. */
export interface Choice {
  readonly isTaken: boolean;
  readonly confidence: number;
  /** The confidence that it needs to be taken. */
  readonly least: number;
  readonly cures: readonly (JudgedArc & { readonly edits: readonly Edit[] })[];
}

/**
 * Settles one sentence. A round takes the fixes that do not bear on one another; whatever they may have changed is
 * judged again in the corrected sentence. So the first fixes together make one reading.
 */
export class Rounds {
  readonly problems: Problem[] = [];
  /** Those that were taken, and those that the last round left. */
  choices: Choice[] = [];
  /** The confidence of the likeliest fault that was seen, reported or not. */
  doubt = 0;
  isOver = false;
  private revision: Revision;
  private count = 0;

  /** With `toTheEnd`, the last round sees all the fixes made, so that what it leaves is weighed against them. */
  constructor(
    written: Sentence,
    private readonly options: ProseOptions,
    private readonly toTheEnd = false,
  ) {
    this.revision = new Revision(written, options.profile);
  }

  /** What the next round is to judge. */
  get sentence(): Sentence {
    return this.revision.sentence;
  }

  settle(lattice: SentenceLattice, judged: readonly JudgedArc[], wording: MessageSource): void {
    const { revision } = this;
    const verdicts = verdictsOf(
      judged.filter(({ arc }) => !revision.undoes(arc.edits)),
      lattice,
    );
    const isMisspelling = ({ cures: [{ arc }] }: Verdict): boolean => !lattice.context.areAccepted(arc.from, arc.to);
    const leastFor = (verdict: Verdict): number =>
      leastReported(this.options, lattice.isRead || isMisspelling(verdict) ? THRESHOLDS.hint : THRESHOLDS.unreadHint);
    const taken: Verdict[] = [];
    let hasDeferred = false;
    for (const verdict of [...verdicts.filter(isMisspelling), ...verdicts.filter((other) => !isMisspelling(other))]) {
      if (taken.some((other) => interact(verdict, other, lattice))) {
        hasDeferred ||= verdict.confidence >= THRESHOLDS.doubtful;
      } else if (verdict.confidence >= leastFor(verdict)) taken.push(verdict);
    }
    for (const verdict of taken) {
      const safe = isSafe(
        verdict,
        verdicts.filter((other) => other !== verdict),
        lattice,
      );
      this.problems.push(revision.problemAsWritten(toProblem(verdict, safe, lattice, wording)));
    }
    const choices = verdicts.map((verdict) => ({
      isTaken: taken.includes(verdict),
      confidence: verdict.confidence,
      least: leastFor(verdict),
      cures: verdict.cures.map((cure) => ({ ...cure, edits: cure.arc.edits.map((edit) => revision.asWritten(edit)) })),
    }));
    this.choices = [...this.choices.filter(({ isTaken }) => isTaken), ...choices];
    this.doubt = Math.max(this.doubt, verdicts[0]?.confidence ?? 0);
    this.isOver = ++this.count === MAX_ROUNDS || !(hasDeferred || (this.toTheEnd && taken.length > 0));
    if (!this.isOver) {
      this.revision = revision.with(choices.flatMap(({ isTaken, cures }) => (isTaken ? cures[0].edits : [])));
    }
  }
}
