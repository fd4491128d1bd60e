import type { Alternative, Token } from '../../text/sentence';
import type { Detour } from './word-lattice';
import { toGrammarWords, withAlternatives, wordsOf, type Word } from './words';

/** β: a nat of the grammar's counts for this much against spelling's, whose n-grams have seen the same neighbours. */
export const GRAMMAR_WEIGHT = 0.4;
/** The grammar is right more often when it takes a finding back than when it makes one: a gap in it looks like a mistake. */
const RELUCTANCE = { toAdd: 2.5, toSwap: 0.7 };
/** What spelling rates this much worse than its own choice, the grammar could not tip. */
const MAX_HANDICAP = 3.5;

/**
 * The side paths of a sentence's lattice. `words`, its main path, has the `preferred` alternatives applied; the other
 * alternatives, and what was written in place of the preferred ones, branch off it.
 */
export function detoursOf(
  tokens: readonly Token[],
  words: readonly Word[],
  alternatives: readonly Alternative[],
  preferred: readonly Alternative[],
  grammarWeight: number,
): Detour[] {
  return alternatives.flatMap((alternative) => {
    const displaced = preferred.filter((other) => other.from < alternative.to && alternative.from < other.to);
    const isUndoing = displaced.includes(alternative);
    const handicap =
      (isUndoing ? 0 : alternative.cost + (displaced.length > 0 ? RELUCTANCE.toSwap : RELUCTANCE.toAdd)) -
      displaced.reduce((sum, { cost }) => sum + cost, 0);
    const from = words.findIndex((word) => word.from === alternative.from);
    const to = words.findLastIndex((word) => word.to === alternative.to) + 1;
    if (handicap > MAX_HANDICAP || from < 0 || to <= from || grammarWeight === 0) return [];
    const others = isUndoing
      ? withAlternatives(tokens, []).slice(alternative.from, alternative.to)
      : wordsOf(alternative, tokens, words[from].isFirst);
    const cost = handicap / (GRAMMAR_WEIGHT * grammarWeight);
    return { from, to, words: toGrammarWords(others), cost, alternative: isUndoing ? undefined : alternative };
  });
}

/** The alternatives on a path that leaves the main one for these detours. */
export function takenAlternatives(preferred: readonly Alternative[], followed: readonly Detour[]): Alternative[] {
  const isDisplaced = ({ from, to }: Alternative): boolean =>
    followed.some(({ words }) => words[0].from < to && from < words.at(-1)!.to);
  const taken = new Set([
    ...preferred.filter((other) => !isDisplaced(other)),
    ...followed.flatMap(({ alternative }) => alternative ?? []),
  ]);
  return [...taken].sort((a, b) => a.from - b.from);
}
