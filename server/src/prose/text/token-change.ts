import { applyEdits, type Edit } from '../../core';
import type { Profile } from '../options';
import type { Sentence, Token } from './sentence';
import { toSentence } from './tokenizer';

/** `tokens` in place of tokens `from` to `to - 1`. */
export interface TokenChange {
  readonly from: number;
  readonly to: number;
  readonly tokens: readonly Token[];
}

/** What edits do to a sentence's tokens. Case and spaces count only if no word changes. Of two equal words, the second goes. */
export function tokenChangeOf(sentence: Sentence, edits: readonly Edit[], profile?: Profile): TokenChange {
  const before = sentence.tokens;
  const after = toSentence(applyEdits(sentence.text, edits), sentence.kind, profile).tokens;
  const ofWords = changeBetween(before, after, (a, b) => a.text.toLowerCase() === b.text.toLowerCase());
  if (ofWords.from < ofWords.to || ofWords.tokens.length > 0) return ofWords;
  return changeBetween(before, after, (a, b) => a.text === b.text && a.spaceBefore === b.spaceBefore);
}

/** As a reader sees them: without the marks that stand for markup. */
export function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ text, spaceBefore }, at) => (spaceBefore && at > 0 ? ` ${text}` : text)).join('');
}

function changeBetween(
  before: readonly Token[],
  after: readonly Token[],
  isSame: (a: Token, b: Token) => boolean,
): TokenChange {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && isSame(before[from], after[from])) from++;
  let kept = 0;
  while (kept < shorter - from && isSame(before.at(-1 - kept)!, after.at(-1 - kept)!)) kept++;
  return { from, to: before.length - kept, tokens: after.slice(from, after.length - kept) };
}
