/**
 * Plain data and small helpers that every layer shares: problems, edits, lines, caches and the container of model files.
 * It must not know any other layer, nor any language.
 */
export { anyOf } from './any-of';
export type { Assets } from './assets';
export { applyEdits, carried, editBetween, joinTouching, overlap } from './edits';
export { messageOf, requireWhole } from './errors';
export { hashOf, hashText, mixHash } from './hash';
export { Heap } from './heap';
export { LIMITS, type Skipped, skipped } from './limits';
export { LineSearch } from './line-search';
export { LineTable } from './line-table';
export { endOfLines, isBlank, isIndentedPast, type Line, lineBreakOf, lineFrom, linesOf, lineStartAt } from './lines';
export { append } from './list-map';
export { asBreak, asCharacter, asMarkup, asStandIn, BREAK, detached, passagesIn } from './masks';
export { matchEnd } from './match';
export type { Inputs, Network, Networks, Outputs } from './networks';
export {
  ModelFileError,
  narrowest,
  packArrays,
  type PackedArray,
  type PackedFormat,
  PackedReader,
  packText,
  type UnsignedArray,
} from './packed-file';
export { FILL, isInCode, MARKUP, type Passage, type PassageKind, shiftPassage, STAND_IN } from './passage';
export { isWithin, withForwardSlashes } from './paths';
export {
  byPlace,
  type Category,
  type Edit,
  type Fix,
  intersect,
  MAX_FIXES,
  type Problem,
  type Rule,
  shiftProblem,
  shiftSpan,
  type Span,
} from './problem';
export { seededRandom } from './random';
export { RecentCache } from './recent-cache';
export { countBefore } from './search';
export { softmax } from './softmax';
export { firstFilled } from './template';
export { stopwatch, withinTime } from './time-limit';
export { WORD_PART, wordSet } from './words';
export { finish, type Work } from './work';
