import type { Problem, Span } from '../../core/problem';
import type { Sentence } from '../../prose/text/sentence';
import { keyOf } from '../../prose/language/dictionary';
import { RULES } from '../../prose/rules';
import type { Vouched } from './document-vocabulary';

/** Drops the problems whose first fix would change one of the project's names. The user's own bans still hold. */
export function withoutVouched(problems: readonly Problem[], sentence: Sentence, vouched: Vouched): readonly Problem[] {
  if (vouched.size === 0) return problems;
  return problems.filter(
    ({ rule, fixes }) => rule === RULES.forbidden.id || !changesName(fixes[0]?.edits ?? [], sentence, vouched),
  );
}

export function changesName(edits: readonly Span[], { tokens }: Sentence, vouched: Vouched): boolean {
  const changed = tokens.filter(({ start, end }) => edits.some((edit) => edit.start < end && start < edit.end));
  return changed.some(({ text }) => vouched.has(keyOf(text).replace(/'s$/, '')));
}
