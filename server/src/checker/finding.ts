import type { Skipped, Problem } from '../core';

export type Severity = 'error' | 'warning' | 'information' | 'hint';

interface Position {
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 units. */
  readonly column: number;
}

export interface Finding extends Problem, Position {
  readonly severity: Severity;
}

/** A part that was not checked: it is past a limit, or its check failed. */
export interface Note extends Skipped, Position {}

export interface Report {
  /** In the order of the text. Their first fixes never overlap. */
  readonly findings: readonly Finding[];
  readonly notes: readonly Note[];
  /** False while the check is still under way. */
  readonly complete: boolean;
}
