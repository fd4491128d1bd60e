/** One word of a text or of an identifier: "parseHTTPReply" holds three. */
export const WORD_PART = /\p{Lu}?\p{Ll}[\p{Ll}\p{M}]*|\p{Lu}+(?!\p{Ll})/gu;

/** The words of a list that has white space between them. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}
