import type { Report } from './finding';
import type { SentenceLedger } from './sentence-ledger';
import type { Settings } from './settings/settings';

export interface Source {
  /** Without a byte-order mark. */
  readonly text: string;
  /** An LSP language id, or another name that `DocumentChecker.languageNamed` knows. */
  readonly language: string;
  /** Absolute, with forward slashes. */
  readonly path?: string;
  readonly settings?: Settings;
  /** What starts a comment in a commit message; `#` by default. */
  readonly commentPrefix?: string;
  readonly ledger?: SentenceLedger;
}

/** Checks a part of a compound document, such as a notebook's cell, as a document of its own. */
export type CheckPart = (part: Source) => Promise<Report>;
