/** Finds the words that a message about agreement should name. */
import type { TokenArc, Branch, Tree } from '../../../parsing';

const SUBJECTS = ['Subject', '_Subject', 'Pronoun', 'Pivot'];
const CLAUSES = ['Clause', '_Inverted', 'Existential', 'Relative', 'Sentence'];
const JOINERS = ['And', 'Or', '_Conjunction', '_Joint', '_List', '_Choices'];
/** These take their number from their first nominal part, and the others from their last. */
const HEADED_FIRST = ['Subject', '_Subject', 'Pivot', 'NP', '_Modified'];
const HEADED_LAST = ['_Core', '_Bare', 'Nominal', '_Compound', '_Nouns'];
const NOMINALS = [...HEADED_FIRST, ...HEADED_LAST, '_Names', 'Noun', 'Pronoun', 'Indefinite', 'Code'];

/** The head of the subject that governs the last of `ancestors`, or all of the subject if it has several heads. */
export function subjectOf<A extends TokenArc>(
  ancestors: readonly Branch<A>[],
  names: readonly string[],
): Tree<A> | undefined {
  const isOneOf = (symbols: readonly string[]) => (tree: Tree<A>) => symbols.includes(names[tree.symbol]);
  const at = ancestors.findLastIndex(isOneOf(CLAUSES));
  if (at < 0) return undefined;
  const isRelative = names[ancestors[at].symbol] === 'Relative';
  const holder = isRelative ? ancestors.slice(0, at).findLast(isOneOf(HEADED_FIRST)) : ancestors[at];
  if (isRelative && names[ancestors[at].children[1]?.symbol] !== 'Finite') return undefined;
  let head = holder?.children.find(isOneOf(isRelative ? NOMINALS : SUBJECTS));
  while (head?.kind === 'branch' && !head.children.some(isOneOf(JOINERS))) {
    const parts = head.children.filter(isOneOf(NOMINALS));
    const next = isOneOf(HEADED_FIRST)(head) ? parts.at(0) : isOneOf(HEADED_LAST)(head) ? parts.at(-1) : undefined;
    if (!next) break;
    head = next;
  }
  return head;
}
