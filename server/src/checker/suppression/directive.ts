import type { Span } from '../../core';

/** A comment that tells Emend, or another checker, what to leave alone. Its span includes its arguments. */
export interface Directive extends Span {
  readonly action: Action;
  /** Words, a pattern, or the rule ids and categories that it switches: all of them if there are none. */
  readonly values: readonly string[];
  /** If present, it switches off only the findings on these words. */
  readonly words?: readonly string[];
  readonly line: number;
}

export type Action =
  | 'disable'
  | 'enable'
  | 'disable-line'
  | 'disable-next-line'
  | 'disable-file'
  | 'words'
  /** Like `words`, but it accepts even a forbidden one. */
  | 'ignore'
  | 'forbid'
  | 'pattern'
  | 'include-pattern'
  | 'locale'
  | 'dictionaries'
  | 'compounds'
  /** A cspell setting with no counterpart. */
  | 'other';

export type DirectiveMeaning = Pick<Directive, 'action' | 'values' | 'words'>;
