/** Writes a passage's marks over source text. Everything here keeps the length of the text, and so its offsets. */
import { FILL, MARKUP, STAND_IN, type Passage, type PassageKind } from './passage';

/** Ends one passage and starts the next. */
export const BREAK = '\u2029';

export const asMarkup = (source: string): string => MARKUP.repeat(source.length);
export const asBreak = (source: string): string => BREAK.repeat(source.length);
export const asStandIn = (source: string): string => asCharacter(source, STAND_IN);
export const asCharacter = (source: string, shown: string): string => shown.padEnd(source.length, FILL);

const PIECE = new RegExp(`[^${BREAK}\\s${MARKUP}][^${BREAK}]*`, 'g');
const WORD = /\p{L}{2}/u;

/** The stretches of masked text between breaks that hold a word. */
export function passagesIn(masked: string, kind: PassageKind, start: number): Passage[] {
  const passages: Passage[] = [];
  for (const piece of masked.matchAll(PIECE)) {
    if (WORD.test(piece[0])) passages.push({ kind, start: start + piece.index, text: detached(piece[0].trimEnd()) });
  }
  return passages;
}

/** A copy to keep in a cache: in V8 a slice would keep alive the whole version of the document that it was cut from. */
export function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}
