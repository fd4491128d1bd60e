import type { EditArc } from '../../../server/src/prose/propose/arc';
import type { Sentence, Token } from '../../../server/src/prose/text/sentence';
import type { TokenChange } from '../../../server/src/prose/text/token-change';

export function wordsOf(tokens: readonly Token[]): string[] {
  return tokens.map(({ text }) => text.toLowerCase());
}

/** Whether taking an arc gives the words that a change gives. */
export function makes(change: TokenChange, { tokens }: Sentence, { from, to, text }: EditArc): boolean {
  if (from > change.to + 1 || to < change.from - 1) return false;
  const written = wordsOf(tokens);
  const words = text.toLowerCase().match(/[\p{L}\d]+(?:'\p{L}+)*|\S/gu) ?? [];
  const wanted = written.toSpliced(change.from, change.to - change.from, ...wordsOf(change.tokens)).join(' ');
  return (
    written.toSpliced(from, to - from, ...words).join(' ') === wanted &&
    (wanted !== written.join(' ') || from === change.from)
  );
}
