/** A token as the n-gram model sees it. */
export interface Term {
  readonly id: number;
  /** If the model lacks the word: what it costs to be this one among all such words. */
  readonly spelling: number;
  /** Its whole cost out of context. */
  readonly alone: number;
}

/** A word that may be offered. */
export interface WordEntry {
  /** With the capitals that it needs. */
  readonly text: string;
  readonly traits: number;
  readonly term: Term;
}
