export type Category = 'spelling' | 'grammar' | 'syntax' | 'symbol';

/** A half-open range of UTF-16 offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Span {
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  /** Fit to apply unseen. */
  readonly safe: boolean;
  readonly edits: readonly Edit[];
}

/** What an engine reports. The checker adds severity, line and column to make a finding of it. */
export interface Problem extends Span {
  readonly rule: string;
  readonly category: Category;
  readonly message: string;
  /** The probability that this is a mistake and one of the fixes is right. Spelling and grammar in sentences have it. */
  readonly confidence?: number;
  /** Best first. */
  readonly fixes: readonly Fix[];
  /**
   * For a failure to parse: how much of the text shows it. Any shorter start of the text could still be continued
   * rightly. It is past the end if the text is merely unfinished.
   */
  readonly certainAt?: number;
  /** In a notebook: which of all its cells, and where in that cell's source. Each counts from 1. */
  readonly cell?: { readonly number: number; readonly line: number; readonly column: number };
}

export interface Rule {
  /** `category/name`. Users write these in their settings, so an id never changes. */
  readonly id: string;
  readonly category: Category;
  readonly explanation: string;
  readonly enabledByDefault: boolean;
  readonly example?: { readonly wrong: string; readonly right: string };
}

export const MAX_FIXES = 5;

/** Sorts spans into the order of the text. */
export function byPlace(a: Span, b: Span): number {
  return a.start - b.start || a.end - b.end;
}

/** Whether they have a character in common, or one is an insertion inside the other. */
export function intersect(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function shiftSpan<T extends Span>(span: T, by: number): T {
  return { ...span, start: span.start + by, end: span.end + by };
}

export function shiftProblem<P extends Problem>(problem: P, by: number): P {
  const fixes = problem.fixes.map((fix) => ({ ...fix, edits: fix.edits.map((edit) => shiftSpan(edit, by)) }));
  const { certainAt } = problem;
  return { ...shiftSpan(problem, by), fixes, ...(certainAt !== undefined && { certainAt: certainAt + by }) };
}
