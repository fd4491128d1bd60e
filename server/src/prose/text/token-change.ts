import { applyEdits } from '../../core/edits';
import type { Edit } from '../../core/problem';
import type { Sentence, Token } from './sentence';
import { toSentence } from './tokenizer';

/** `words`, in lower case, in place of tokens `from` to `to - 1`. */
export interface TokenChange {
  readonly from: number;
  readonly to: number;
  readonly words: readonly string[];
}

/** What an edit does to a sentence's tokens. Of two equal words, it is the second that goes. */
export function tokenChangeOf(sentence: Sentence, edits: readonly Edit[]): TokenChange {
  const before = sentence.tokens;
  const after = toSentence(applyEdits(sentence.text, edits), sentence.kind).tokens;
  const wordsAlone = changeBetween(before, after, (a, b) => a.text.toLowerCase() === b.text.toLowerCase());
  const isOfCase = wordsAlone.from === wordsAlone.to && wordsAlone.words.length === 0;
  return isOfCase ? changeBetween(before, after, (a, b) => a.text === b.text && a.spaceBefore === b.spaceBefore) : wordsAlone;
}

function changeBetween(before: readonly Token[], after: readonly Token[], isSame: (a: Token, b: Token) => boolean): TokenChange {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && isSame(before[from], after[from])) from++;
  let kept = 0;
  while (kept < shorter - from && isSame(before.at(-1 - kept)!, after.at(-1 - kept)!)) kept++;
  const words = after.slice(from, after.length - kept).map(({ text }) => text.toLowerCase());
  return { from, to: before.length - kept, words };
}

/** Whether writing `text` in place of tokens `from` to `to - 1` makes this change. */
export function makes(change: TokenChange, { tokens }: Sentence, { from, to, text }: { from: number; to: number; text: string }): boolean {
  if (from > change.to + 1 || to < change.from - 1) return false;
  const written = tokens.map((token) => token.text.toLowerCase());
  const words = text.toLowerCase().match(/[\p{L}\d]+(?:'\p{L}+)*|\S/gu) ?? [];
  const wanted = written.toSpliced(change.from, change.to - change.from, ...change.words).join(' ');
  return written.toSpliced(from, to - from, ...words).join(' ') === wanted && (wanted !== written.join(' ') || from === change.from);
}
