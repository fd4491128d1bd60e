/**
 * Text in, findings out: documents and their caches, settings, suppression, a project's vocabulary and which fixes are
 * safe. It routes comments to `prose` and fenced blocks to `code`. `DocumentChecker` is the way in.
 * It must not know the file system, the network or the protocol.
 */
export {
  type BaselineEntry,
  DEFAULT_BASELINE,
  formatBaseline,
  isBaseline,
  parseBaseline,
} from './adoption/baseline-format';
export { Baseline } from './adoption/baseline';
export { findingsOfChange } from './adoption/change';
export { recognize, wordingOf } from './adoption/fingerprint';
export { DocumentChecker } from './checker';
export { Document } from './document';
export type { FileSystem } from './file-system';
export type { Finding, Note, Report, Severity } from './finding';
export { isToldByContent, USER_GRAMMAR } from './formats';
export { COMMIT_MESSAGE } from './formats/commit-comments';
export { mayReadOtherFiles } from './analyses';
export type { Answer, AnswerFormat, AnswerOptions, GenerateOptions } from './neural/answer';
export { Assistant } from './neural/assistant';
export { type ChatMessage, type ChatModel, type ChatOptions, type ChatReply, DEFAULT_TIMEOUT } from './neural/chat';
export { Pipeline } from './neural/pipeline';
export { chatReranker, rerank, RERANKED_READINGS, type Reranker } from './neural/reranker';
export { withoutIPython } from './notebook/ipython';
export { readingsAt } from './readings/readings-at';
export type { LatticeArc, RankedReading, Readings } from './readings/readings';
export { SentenceLedger, type SettledSentences } from './sentence-ledger';
export { faultKey } from './settings/config-store';
export { loadDictionary } from './settings/dictionaries';
export { EMEND_FILE } from './settings/emend-config';
export { withListEntries, withNewString } from './settings/json-edit';
export { applyOptions, normalizeWord, type SettingsOptions } from './settings/options';
export { matchWithin, runPatterns } from './settings/patterns';
export { type SettingsContext, type SettingsFault, SettingsResolver } from './settings/resolver';
export { DEFAULT_SETTINGS, type Settings } from './settings/settings';
export { DEFAULT_MODEL_WEIGHT, loadUserModel } from './settings/user-models';
export { assertValidOptions } from './settings/validate';
export type { Source } from './source';
export { commentedSettings } from './suppression/commented-settings';
export { ShownFindings } from './typing/shown-findings';
export { Evidence } from './vocabulary/evidence';
