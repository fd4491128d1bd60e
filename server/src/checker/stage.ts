import { setImmediate } from 'node:timers/promises';
import type { Skipped, Problem, Span, Work } from '../core';
import type { SentenceLedger } from './sentence-ledger';
import type { Settings } from './settings/settings';

/** `Work` that may also wait, for a parser to load. */
export type AsyncWork<Result> = AsyncGenerator<void, Result, void>;

/** How long work holds the event loop before it lets in whatever waits, such as Ctrl+C. */
const SLICE_MILLISECONDS = 20;

export async function finishAsync<Result>(work: AsyncWork<Result>): Promise<Result> {
  for (let since = performance.now(); ;) {
    const step = await work.next();
    if (step.done) return step.value;
    if (performance.now() - since < SLICE_MILLISECONDS) continue;
    await setImmediate();
    since = performance.now();
  }
}

/** One kind of check on one document, with its caches. */
export interface CheckStage {
  /** What it checks, for the note that tells of its failure. */
  readonly name: string;
  check(run: StageRun): Work<void> | AsyncWork<void> | void;
}

/** One version of a document, and where a stage puts what it finds there. */
export interface StageRun {
  readonly text: string;
  readonly settings: Settings;
  readonly ledger?: SentenceLedger;
  /** The place of the last edit, which is checked first. */
  readonly focus: number;
  readonly isEdited: boolean;
  /** In a glance, the part that was edited. A stage may then check less than all, and say so with `confine`. */
  readonly edited?: Span;
  /** The stage checks only what touches this part, or nothing. What it found elsewhere before stands. */
  confine(checked?: Span): void;
  /** What the stage found in this part before the edit stands for now, as its new findings there are yet to come. */
  keep(part: Span): void;
  /** In any order, as soon as they are known. */
  report(problem: Problem): void;
  skip(part: Skipped): void;
  /** The check of one part threw. */
  fail(part: Span, error: unknown): void;
}

/** Of some pieces of a text, in order: all, or in a glance those that touch the edited part, to which it confines the run. */
export function toCheck<Piece extends { readonly start: number; readonly text: string }>(
  pieces: readonly Piece[],
  { edited, confine }: StageRun,
): readonly Piece[] {
  if (!edited) return pieces;
  // One may lie within another, as a footnote does.
  const touched = pieces.filter(({ start, text }) => start <= edited.end && edited.start <= start + text.length);
  const end = Math.max(edited.end, ...touched.map(({ start, text }) => start + text.length));
  const start = Math.min(edited.start, touched[0]?.start ?? Infinity);
  confine({ start, end });
  return pieces.filter((piece) => start <= piece.start && piece.start <= end);
}
