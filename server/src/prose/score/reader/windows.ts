import type { Token } from '../../text/sentence';
import type { EncodedSentence, Pieces } from './pieces';

/** A stretch of a sentence that the reader takes in at once, from token `offset` on. It judges tokens `from` to `to - 1`. */
export interface ReaderWindow extends EncodedSentence {
  readonly offset: number;
  readonly from: number;
  readonly to: number;
}

/** The reader has no position for a piece past this many. */
const MAX_PIECES = 128;
/** Tokens that are read on either side of those judged. No arc is longer. */
const MARGIN = 6;

/** One window, unless the sentence is too long for it. */
export function windowsOf(tokens: readonly Token[], pieces: Pieces, from = 0, to = tokens.length): ReaderWindow[] {
  const offset = Math.max(0, from - MARGIN);
  const encoded = pieces.encode(tokens.slice(offset, to + MARGIN));
  if (encoded.pieces.length <= MAX_PIECES) return [{ ...encoded, offset, from, to }];
  const middle = (from + to) >> 1;
  return [...windowsOf(tokens, pieces, from, middle), ...windowsOf(tokens, pieces, middle, to)];
}
