import { collide } from '../../propose/arc';
import type { WordAlternative, Token } from '../../text/sentence';
import { toGrammarWords, withAlternatives, wordsOf, type Word } from '../../text/words';
import type { ScoredArc, SentenceLattice } from '../lattice';
import type { AlternativePath } from './word-lattice';

/** A nat of the noisy channel's counts for this many of the grammar's, whose tagger has seen the same neighbours. */
const CHANNEL_WEIGHT = 2.5;
/** What the noisy channel rates this much worse than the main path, the grammar could not tip. */
const MAX_HANDICAP = 3.5;

export function alternativeOf({ from, to, text }: ScoredArc): WordAlternative {
  return { from, to, words: text.split(' ') };
}

/**
 * The side paths of the lattice that is parsed. `words`, its main path, has the assumed corrections made; the other
 * arcs that replace words, and what was written in place of the assumed ones, branch off it.
 */
export function alternativePathsOf(
  { arcs, assumed }: SentenceLattice,
  tokens: readonly Token[],
  words: readonly Word[],
): AlternativePath[] {
  return arcs.flatMap((arc) => {
    const displaced = assumed.filter((other) => collide(arc, other));
    const isUndoing = displaced.includes(arc);
    const handicap = (isUndoing ? 0 : arc.channel) - displaced.reduce((sum, { channel }) => sum + channel, 0);
    const from = words.findIndex((word) => word.from === arc.from);
    const to = words.findLastIndex((word) => word.to === arc.to) + 1;
    if (handicap > MAX_HANDICAP || from < 0 || to <= from || !/^[^-]+$/.test(arc.text)) return [];
    const others = isUndoing
      ? withAlternatives(tokens, []).slice(arc.from, arc.to)
      : wordsOf(alternativeOf(arc), tokens, words[from].isFirst);
    // A side path is never cheaper: the error productions should explain the words as written, if they can.
    const cost = CHANNEL_WEIGHT * (Math.max(handicap, 0) + 1);
    return { from, to, words: toGrammarWords(others), cost, arc: isUndoing ? undefined : arc };
  });
}
