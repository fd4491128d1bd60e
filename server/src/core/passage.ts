/** A `sequel` is a sentence that starts with a small letter, though what comes before it has ended. */
export type PassageKind = 'paragraph' | 'sequel' | 'heading' | 'item' | 'cell' | 'comment' | 'string';

/**
 * A run of prose. `text` is as long as the source that it covers, so offset `i` in it is `start + i` in the document,
 * and whatever is not prose has been overwritten with the three marks below. A sentence never crosses passages.
 * What continues a quote or a comment on its next line (`>`, `//`) has become spaces, and goes with the line break.
 */
export interface Passage {
  readonly kind: PassageKind;
  readonly start: number;
  readonly text: string;
  /** How a fix must write an apostrophe, where a bare one would end the quoted text. */
  readonly apostrophe?: string;
  /** It lies in a table whose columns have to line up. */
  readonly isAligned?: boolean;
}

/** Markup of no width, such as emphasis marks. An edit must leave it in place. */
export const MARKUP = '\uE000';

/** One token of unknown number and, unless letters lead it, sound: inline code, math, a tag, a format field. */
export const STAND_IN = '\uFFFC';

/** The rest of the source behind the character before it: of a stand-in, an entity or an escape. */
export const FILL = '\uE001';

export function isInCode(kind: PassageKind): boolean {
  return kind === 'comment' || kind === 'string';
}

/** Written out, since it runs for every passage on every keystroke, and spreading is several times slower. */
export function shiftPassage({ kind, start, text, apostrophe, isAligned }: Passage, by: number): Passage {
  return { kind, start: start + by, text, apostrophe, isAligned };
}
