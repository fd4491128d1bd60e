/** Where in its tree a mistake stands, which says how far the parser can be trusted there. */
import type { Branch, Leaf, TokenArc } from '../../../parsing';
import type { Word } from '../../text/words';
import type { Features } from '../named-features';
import { leavesOf } from './leaves';
import { subjectOf } from './subject';

export interface ReadArc extends TokenArc {
  readonly words: readonly Word[];
  readonly doubt?: number;
}

const CLAUSES = ['Clause', 'Relative', '_Inverted'];
/** A clause that opens with one of these has a subject whose number is not in doubt. A bare noun may be a variable. */
const PLAIN_OPENERS = ['Determiner', 'Article', 'Possessive', 'Quantifier', 'Pronoun', 'Indefinite', 'Name', 'There'];
const NOUNS = ['Noun', 'Name', 'Code'];
const SUBJECT_HEADS = ['Noun', 'Pronoun', 'Indefinite', 'Code', '_Names'];

/** `ancestors` lead from the root to the error production. */
export function describeTreePlace(ancestors: readonly Branch<ReadArc>[], names: readonly string[]): Features {
  const { from } = ancestors.at(-1)!;
  const clause = ancestors.findLast(({ symbol }) => CLAUSES.includes(names[symbol])) ?? ancestors[0];
  const leaves = leavesOf(clause);
  const before = leaves.filter((leaf) => leaf.from < from);
  const count = (symbols: readonly string[]): number =>
    before.filter(({ symbol }) => symbols.includes(names[symbol])).length;
  const head = subjectOf(ancestors, names);
  return {
    // The more words come before it, the less the n-grams can see of the subject.
    reach: from - clause.from,
    opensPlainly: PLAIN_OPENERS.includes(names[leaves[0].symbol]),
    isEmbedded: ancestors.filter(({ symbol }) => names[symbol] === 'Finite').length > 1,
    // Any of these may be the true subject, or hide where it begins.
    clauseClutter: before.flatMap(({ arc }) => arc.words).filter(({ kind }) => kind !== 'word').length,
    clauseNouns: count(NOUNS),
    clauseVerbs: count(['Verb']),
    clauseJoints: count(['And', 'Or']),
    clauseIsRelative: names[clause.symbol] === 'Relative',
    clauseIsFirst: clause.from === 0,
    clauseDoubtBefore: doubtOf(before),
    clauseDoubtAfter: doubtOf(leaves.slice(before.length)),
    ...(head && {
      [`subject:${SUBJECT_HEADS.includes(names[head.symbol]) ? names[head.symbol] : 'phrase'}`]: true,
      subjectDistance: from - head.to,
      subjectDoubt: doubtOf(leavesOf(head)),
    }),
  };
}

function doubtOf(leaves: readonly Leaf<ReadArc>[]): number {
  return leaves.reduce((sum, { arc }) => sum + (arc.doubt ?? 0), 0);
}
