import type { Problem } from '../core/problem';

export type Severity = 'error' | 'warning' | 'information' | 'hint';

export interface Finding extends Problem {
  readonly severity: Severity;
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 units. */
  readonly column: number;
}
