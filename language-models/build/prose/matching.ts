import type { EditArc } from '../../../server/src/prose/propose/arc';
import type { ScoredArc } from '../../../server/src/prose/score/lattice';
import type { Sentence, Token } from '../../../server/src/prose/text/sentence';
import type { TokenChange } from '../../../server/src/prose/text/token-change';

const STEM_LENGTH = 2;

export function wordsOf(tokens: readonly Token[]): string[] {
  return tokens.map(({ text }) => text.toLowerCase());
}

/** Whether an arc makes a verb agree with the subject whose number a change would put right. That cures the fault too. */
export function agreesWithSubject(change: TokenChange, { tokens }: Sentence, { suspected }: ScoredArc): boolean {
  const [written, meant] = [tokens.slice(change.from, change.to), change.tokens].map((some) => wordsOf(some).join(' '));
  return (
    suspected?.suspicion.rule.id === 'grammar/agreement' &&
    suspected.correction.slots.subject?.toLowerCase() === written &&
    written.slice(0, STEM_LENGTH) === meant.slice(0, STEM_LENGTH) &&
    written.endsWith('s') !== meant.endsWith('s')
  );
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
