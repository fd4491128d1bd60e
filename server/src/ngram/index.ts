/**
 * N-gram models: counting, smoothing, the packed form, and telling languages apart by their characters.
 * It must not know any particular language, nor files or editors.
 */
export { arpaLines, ArpaReader } from './arpa';
export { Corpus } from './corpus';
export { characterTokens } from './detection/characters';
export { type DetectedLanguage, LanguageDetector } from './detection/detector';
export type { DetectionModel } from './detection/natural-languages';
export { packModel, type Unit, unpackModel } from './model-file';
export { NgramModel } from './model';
export { Ngrams } from './ngrams';
export { SharedVocabulary } from './shared-vocabulary';
export { DEFAULT_K, DEFAULT_ORDER, train, type TrainingOptions } from './train';
export { MAX_ORDER, type NgramTable } from './trie';
export { END, packVocabulary, RESERVED_TOKENS, START, UNKNOWN, Vocabulary } from './vocabulary';
