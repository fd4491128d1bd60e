import { editCost } from '../../../server/src/automata/levenshtein';
import { wordSet } from '../../../server/src/core/words';
import { ARTICLES, PREPOSITIONS } from '../../../server/src/prose/language/small-words';
import type { WordKnowledge } from './word-knowledge';

/** Some tokens that a commit replaced, with those that stand round them. */
export interface Replacement {
  readonly removed: readonly string[];
  readonly added: readonly string[];
  readonly before: readonly string[];
  readonly after: readonly string[];
}

const FUNCTION_WORDS: ReadonlySet<string> = new Set([
  ...ARTICLES,
  ...PREPOSITIONS,
  ...wordSet('is are was were be been has have do does it that and or if than'),
]);
const WORD = /^[a-z]+(?:'[a-z]*)?$/;
const MARK = /^[,.;:!?-]$/;

/** Undefined for a rewording. */
export function kindOf(replacement: Replacement, knowledge: WordKnowledge): string | undefined {
  const [removed, added, before, after] = (['removed', 'added', 'before', 'after'] as const).map((part) =>
    replacement[part].map((token) => token.toLowerCase().replaceAll('’', "'")),
  );
  const changed = [...removed, ...added];
  const [was, now] = [removed.join(' '), added.join(' ')];
  if (was === now || changed.every((token) => MARK.test(token))) return 'style';
  if (!changed.every((token) => WORD.test(token))) return undefined;
  if (removed.join('') === added.join('')) return 'spacing';
  const neighbours = [before.slice(-removed.length), after.slice(0, removed.length)];
  if (now === '' && neighbours.some((tokens) => tokens.join(' ') === was)) return 'doubled';
  if (removed.length === 2 && removed.toReversed().join(' ') === now) return 'order';
  if (removed.length > 1 || added.length > 1) return undefined;
  if (was !== '' && now !== '') return kindOfSubstitution(was, now, knowledge);
  if (ARTICLES.has(was + now)) return 'article';
  if (!FUNCTION_WORDS.has(was + now)) return undefined;
  return was === '' ? 'missing-word' : 'extra-word';
}

function kindOfSubstitution(was: string, now: string, { isWord, areForms }: WordKnowledge): string | undefined {
  if (ARTICLES.has(was) && ARTICLES.has(now)) return was === 'the' || now === 'the' ? 'article' : 'a-an';
  if (was.replace("'", '') === now.replace("'", '')) return 'apostrophe';
  if (!isWord(now)) return undefined;
  const distance = editCost(was, now);
  const length = Math.max(was.length, now.length);
  if (!isWord(was)) return distance <= (length > 7 ? 3 : 2) ? 'non-word' : undefined;
  if (areForms(was, now)) return 'word-form';
  if (distance <= (length > 5 ? 2 : 1)) return 'real-word';
  return FUNCTION_WORDS.has(was) && FUNCTION_WORDS.has(now) ? 'wrong-small-word' : undefined;
}
