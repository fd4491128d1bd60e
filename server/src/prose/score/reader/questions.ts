import type { Inflections } from '../../language/inflections';
import { SMALL_WORDS } from '../../language/small-words';
import type { Arc } from '../../propose/arc';
import { termsAlone } from '../../propose/candidate';
import type { Context } from '../../propose/context';
import { PAD, type Pieces } from './pieces';

/** The reader knows each by its place in this list, so a change here needs a new reader. */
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

export type Change = (typeof CHANGES)[number];

/** An arc as the reader is asked about it. */
export type Question = [
  from: number,
  to: number,
  change: number,
  firstPiece: number,
  lastPiece: number,
  editCost: number,
  frequencyGain: number,
];

/** Costs go to the reader as whole numbers, in this many steps to the nat. */
const STEPS_PER_NAT = 100;
const MAX_NATS = 30;

export function questionOf(arc: Arc, change: Change, context: Context, pieces: Pieces): Question {
  const { from, to, text, candidate } = arc;
  const gap = from === 0 || context.sentence.tokens[from].spaceBefore ? ' ' : '';
  const meant = text === '' ? [PAD] : pieces.of(gap + text);
  const gain = termsAlone(context.writtenTerms(from, to)) - termsAlone(candidate.terms);
  const steps = (nats: number): number => Math.round(STEPS_PER_NAT * Math.max(-MAX_NATS, Math.min(nats, MAX_NATS)));
  return [from, to, CHANGES.indexOf(change), meant[0], meant.at(-1)!, steps(candidate.edit), steps(gain)];
}

/** Told from the words alone, so that it does not matter who proposed the arc. It must replace some token. */
export function changeOf({ from, to, text }: Arc, context: Context, inflections: Inflections): Change {
  const written = context.text(from, to).toLowerCase();
  const meant = text.toLowerCase();
  if (meant === '') return context.sentence.tokens[from - 1]?.text.toLowerCase() === written ? 'delete-repeat' : 'delete';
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
