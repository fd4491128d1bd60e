/**
 * English. `markup` finds a document's passages, and each sentence then goes through `text`, `propose`, `score` and
 * `select`, with `language` for what they all know. `Decoder` is the way in.
 * It must not know programming languages, documents' versions or files.
 */
export { Decoder, type QuickCheck } from './decoder';
export { Dictionary, keyOf, type WrittenWord } from './language/dictionary';
export { EditModel } from './language/edit-model';
export { EnglishModel } from './language/english-model';
export { modelSpelling, modelToken } from './language/model-tokens';
export { Trait } from './language/word-list';
export { emptyExtract, type Extract, type Extractor, type Landmark } from './markup/extract';
export { type Fence, FencedCode } from './markup/fence';
export { Headings } from './markup/headings';
export { type Anchors, anchorsOf } from './markup/landmarks';
export { withoutListings } from './markup/listings';
export { MarkdownExtractor } from './markup/markdown';
export { loadPageReader, type Markup, type MarkupComment, markupOf, MARKUPS, type PageReader } from './markup/markups';
export { plainPassages } from './markup/plain-text';
export { editsInSource, fitToSource } from './markup/source-edits';
export {
  DEFAULT_PROSE_OPTIONS,
  hasRulesOf,
  type Dialect,
  type Profile,
  type ProseOptions,
  type Weights,
} from './options';
export { costAlone } from './propose/candidate';
export { isSlipInName } from './propose/name-slips';
export { Speller } from './propose/speller';
export { RULES } from './rules';
export { NO_VOUCHING, SentenceLattice, type Vouching } from './score/lattice';
export { Charts } from './score/parser/parse-scorer';
export { beforeReading } from './select/merging';
export type { SentenceReading } from './select/readings';
export { THRESHOLDS } from './select/thresholds';
export { abbreviationKind } from './text/abbreviations';
export { capitalise } from './text/casing';
export { boundedSentences } from './text/long-sentences';
export type { Sentence, Token } from './text/sentence';
export { sentencesOf, splitSentences } from './text/sentences';
export { textOf } from './text/token-change';
export { toSentence } from './text/tokenizer';
