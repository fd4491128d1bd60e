import type { PassageKind, Span } from '../../core';

export interface Sentence {
  readonly kind: PassageKind;
  /** Its slice of the passage, marks included. Tokens and problems count their offsets from its start. */
  readonly text: string;
  readonly tokens: readonly Token[];
}

export interface Token extends Span {
  /**
   * `word`: letters, with inner apostrophes ("doesn't", "cat's"); a hyphen is a token of its own.
   * `stand-in`: inline code, a URL, a path, an identifier or anything else that is not to be spelt.
   */
  readonly kind: 'word' | 'number' | 'punctuation' | 'stand-in';
  /** As a reader sees it: no marks, composed accents, straight apostrophes and quotes, the writer's case. */
  readonly text: string;
  readonly spaceBefore: boolean;
}

/** Other `words` for tokens `from` to `to - 1`, in the case that a fix would write. */
export interface WordAlternative {
  readonly from: number;
  readonly to: number;
  readonly words: readonly string[];
}
