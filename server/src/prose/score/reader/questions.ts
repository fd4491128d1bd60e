import type { Arc } from '../../propose/arc';
import { termsAlone } from '../../propose/candidate';
import type { Context } from '../../propose/context';
import { CHANGES, type Change } from '../change';
import { PAD, type Pieces } from './pieces';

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

/** Undefined for a change that the reader is not asked about in this way. */
export function questionOf(arc: Arc, change: Change, context: Context, pieces: Pieces): Question | undefined {
  const kind = (CHANGES as readonly Change[]).indexOf(change);
  if (kind < 0) return undefined;
  const { from, to, text, candidate } = arc;
  const gap = from === 0 || context.sentence.tokens[from].spaceBefore ? ' ' : '';
  const meant = text === '' ? [PAD] : pieces.of(gap + text);
  const gain = termsAlone(context.writtenTerms(from, to)) - termsAlone(candidate.terms);
  const steps = (nats: number): number => Math.round(STEPS_PER_NAT * Math.max(-MAX_NATS, Math.min(nats, MAX_NATS)));
  return [from, to, kind, meant[0], meant.at(-1)!, steps(candidate.edit), steps(gain)];
}
