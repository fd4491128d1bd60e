/** One word of a text or of an identifier: "parseHTTPReply" holds three. */
export const WORD_PART = /\p{Lu}?\p{Ll}[\p{Ll}\p{M}]*|\p{Lu}+(?!\p{Ll})/gu;
