import type { Finding, Note } from '../../checker';
import type { ChangedFile } from '../../host';
import type { CacheEntry } from './cache';
import type { DiskAnswer } from './recorded-files';

/** A file to check. */
export interface Target {
  /** Absolute. */
  readonly path: string;
  /** As it is shown to the user. */
  readonly name: string;
  /** How the command line asked for it. */
  readonly origin: 'named' | 'glob' | 'folder' | 'input';
  /** A walk came upon it, and passes it over if it is generated or vendored. */
  readonly onlyIfOwn?: boolean;
  readonly cached?: CacheEntry;
  /** With `--since` or `--staged`. */
  readonly change?: ChangedFile;
}

/** With a cache, it also tells what its thread has learnt of other files since its last outcome. */
export type FileOutcome = (Checked | Unchecked) & { readonly answers?: readonly DiskAnswer[] };

export interface Unchecked {
  /** A file is passed over without a word if nothing led the user to expect that it would be checked. */
  readonly kind: 'passed-over' | 'generated' | 'vendored' | 'baseline' | 'skipped' | 'failed';
  readonly target: Target;
  readonly reason: string;
}

export interface Checked {
  readonly kind: 'checked';
  readonly target: Target;
  readonly findings: readonly Finding[];
  /** Its other findings, for which the target's change does not answer. */
  readonly untouched?: readonly Finding[];
  /** What it has without the reader, if the session is `recording` and the reader is on. */
  readonly quickFindings?: readonly Finding[];
  readonly notes: readonly Note[];
  /** As they were read. Only a file with findings keeps them, and its text. */
  readonly bytes: Uint8Array;
  readonly text: string;
  /** One of its checks threw, so it may hold mistakes that were not found. */
  readonly threw?: boolean;
  /** What to remember for the next run, if anything. */
  readonly cacheEntry?: CacheEntry;
}
