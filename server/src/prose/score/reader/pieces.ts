import { RecentCache } from '../../../core';
import type { Token } from '../../text/sentence';

export const PIECES_PATH = 'language-models/reader/pieces.txt';
/** The first lines of that file. */
export const SPECIAL_PIECES = ['<s>', '<pad>', '</s>', '<unk>', '<mask>'];
export const [OPEN, PAD, CLOSE, UNKNOWN_PIECE, MASK] = SPECIAL_PIECES.keys();

/** A name such as "GitHub" or "e.g." tells more than a mask does. Longer code would only cost time. */
const READABLE_STAND_IN = /^[A-Za-z][A-Za-z\d.]{0,11}$/;
const MAX_PIECES_PER_TOKEN = 8;
const CACHED_LETTERS = 40_000;

export interface EncodedSentence {
  /** With the opening and the closing mark. */
  readonly pieces: number[];
  /** Each token's first piece, and then the closing mark. */
  readonly starts: number[];
}

/** Cuts tokens into the pieces that the encoders know: the longest that fits, from the left. */
export class Pieces {
  private readonly ids: ReadonlyMap<string, number>;
  private readonly cache = new RecentCache<readonly number[]>(CACHED_LETTERS);

  /** A piece that starts a word starts with a space. */
  constructor(pieces: readonly string[]) {
    this.ids = new Map(pieces.map((piece, id) => [piece, id]));
  }

  encode(tokens: readonly Token[]): EncodedSentence {
    const pieces = [OPEN];
    const starts: number[] = [];
    tokens.forEach(({ kind, text, spaceBefore }, at) => {
      starts.push(pieces.length);
      const gap = spaceBefore || at === 0 ? ' ' : '';
      if (kind !== 'stand-in' || READABLE_STAND_IN.test(text)) pieces.push(...this.of(gap + text));
      else pieces.push(MASK, ...(text.endsWith("'s") ? this.of("'s") : []));
    });
    starts.push(pieces.push(CLOSE) - 1);
    return { pieces, starts };
  }

  of(text: string): readonly number[] {
    return this.cache.get(text, () => {
      const pieces: number[] = [];
      for (let from = 0; from < text.length && pieces.length < MAX_PIECES_PER_TOKEN;) {
        let to = text.length;
        while (to > from + 1 && !this.ids.has(text.slice(from, to))) to--;
        pieces.push(this.ids.get(text.slice(from, to)) ?? UNKNOWN_PIECE);
        from = to;
      }
      return pieces;
    });
  }
}
