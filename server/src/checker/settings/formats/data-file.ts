import type { Span } from '../../../core';
import type { KeyPath } from '../validate';

export interface Remark extends Span {
  readonly message: string;
}

/** What could be read of a settings file. */
export interface DataFile {
  readonly value: unknown;
  /** The first syntax error: the later ones mostly follow from it. */
  readonly error?: Remark;
  /** What is valid, but was passed over. */
  readonly remarks?: readonly Remark[];
  locate(at: KeyPath, part: 'key' | 'value'): Span | undefined;
}

/** Gives the data of a module that a script imports, if it can be had without running it. */
export type ImportData = (name: string) => unknown;
