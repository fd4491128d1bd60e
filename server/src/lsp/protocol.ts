/** What Emend adds to the protocol. The VS Code client shares this file, so it imports only types. */
export type { LatticeArc, RankedReading, Readings } from '../checker';
export type { LabelledTree } from '../parsing';

/** The `source` of our diagnostics, and the section of the editor's settings that we read. */
export const SOURCE = 'emend';

export const ActionKind = {
  quickFix: 'quickfix',
  fixSentence: 'quickfix.emend.sentence',
  fixAll: 'source.fixAll.emend',
} as const;

export interface InitializationOptions {
  /** False keeps the project's own grammars and models from loading. */
  readonly trusted?: boolean;
}

/** The `data` of a syntax diagnostic. */
export interface DiagnosticData {
  /** From 0: where the text can no longer be continued rightly. */
  readonly failureLine: number;
}

/** Takes `{ textDocument, range }` and gives `Readings`, or null where there is nothing to parse. */
export const READINGS_REQUEST = 'emend/readings';

/** Takes `{ textDocument, range }`: the part of a document that the editor shows. */
export const VISIBLE_RANGE_NOTIFICATION = 'emend/visibleRange';
