import type { Inflections } from '../language/inflections';
import { ARTICLES, SMALL_WORDS } from '../language/small-words';
import type { EditArc } from '../propose/arc';
import type { SentenceContext } from '../propose/context';

/** The changes that the reader is asked about. It knows each by its place here, so a new one needs a new reader. */
export const CHANGES = [
  'respelling',
  'unknown-split',
  'capital',
  'real-word',
  'small-word',
  'function',
  'add-s',
  'drop-s',
  'to-base',
  'to-past',
  'to-ing',
  'to-adverb',
  'to-adjective',
  'add-apostrophe',
  'drop-apostrophe',
  'split',
  'join',
  'hyphenate',
  'delete',
  'delete-repeat',
] as const;

export type ChangeKind = (typeof CHANGES)[number] | 'insert-article' | 'insert-comma' | 'insert-word' | 'rewrite';

const MAX_JOINED = 4;

/** Told from the words alone, so that it does not matter who proposed the arc. */
export function changeOf({ from, to, text }: EditArc, context: SentenceContext, inflections: Inflections): ChangeKind {
  const written = context.text(from, to).toLowerCase();
  const meant = text.toLowerCase();
  if (from === to) return meant === ',' ? 'insert-comma' : ARTICLES.has(meant) ? 'insert-article' : 'insert-word';
  if (!context.words[from] || to > from + MAX_JOINED || (to > from + 1 && !/^\S+( \S+)?$/.test(meant))) {
    return 'rewrite';
  }
  if (meant === '') {
    return context.sentence.tokens[from - 1]?.text.toLowerCase() === written ? 'delete-repeat' : 'delete';
  }
  if (meant === written) return 'capital';
  if (to > from + 1) return meant.includes('-') ? 'hyphenate' : 'join';
  const isKnown = context.areAccepted(from, to);
  if (meant.includes(' ')) return isKnown ? 'split' : 'unknown-split';
  if (meant.includes("'") !== written.includes("'")) return meant.includes("'") ? 'add-apostrophe' : 'drop-apostrophe';
  if (!isKnown) return 'respelling';
  switch (inflections.of(written).find((inflection) => inflection.text === meant)?.form) {
    case 'function':
      return 'function';
    case 'third-person':
    case 'plural':
      return 'add-s';
    case 'singular':
      return 'drop-s';
    case 'base':
      return written.endsWith('s') ? 'drop-s' : 'to-base';
    case 'past':
    case 'participle':
      return 'to-past';
    case 'ing':
      return 'to-ing';
    case 'adverb':
      return 'to-adverb';
    case 'adjective':
      return 'to-adjective';
    case undefined:
      return SMALL_WORDS.has(written) && SMALL_WORDS.has(meant) ? 'small-word' : 'real-word';
  }
}
