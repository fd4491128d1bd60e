import type { Inflections } from '../../language/inflections';
import type { EditArc } from '../../propose/arc';
import { termsAlone } from '../../propose/candidate';
import type { SentenceContext } from '../../propose/context';
import { CHANGES, type ChangeKind, changeOf } from '../change';
import type { SentenceLattice } from '../lattice';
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
export const QUESTION_LENGTH: Question['length'] = 7;

/** Costs go to the reader as whole numbers, in this many steps to the nat. */
const STEPS_PER_NAT = 100;
const MAX_NATS = 30;

/** The lattice's arcs, and all those that only the reader can judge. */
export function arcsToRead(lattice: SentenceLattice): EditArc[] {
  const wide = lattice.hasGrammar ? lattice.proposers.wideArcs.of(lattice.context) : [];
  // The reader learned each arc's edit cost from these proposers, so theirs is the one to ask with.
  const known = new Set(wide.map((arc) => lattice.find(arc)));
  return [...wide, ...lattice.arcs.filter((arc) => !known.has(arc))];
}

/** Leaves out insertions, which the reader weighs unasked, and changes that it has no kind for. */
export function questionsOf(
  arcs: readonly EditArc[],
  context: SentenceContext,
  inflections: Inflections,
  pieces: Pieces,
): { arc: EditArc; question: Question }[] {
  return arcs.flatMap((arc) => {
    const question = questionOf(arc, changeOf(arc, context, inflections), context, pieces);
    return question ? { arc, question } : [];
  });
}

function questionOf(arc: EditArc, change: ChangeKind, context: SentenceContext, pieces: Pieces): Question | undefined {
  const kind = (CHANGES as readonly ChangeKind[]).indexOf(change);
  if (kind < 0) return undefined;
  const { from, to, text, candidate } = arc;
  const gap = from === 0 || context.sentence.tokens[from].spaceBefore ? ' ' : '';
  const meant = text === '' ? [PAD] : pieces.of(gap + text);
  const gain = termsAlone(context.writtenTerms(from, to)) - termsAlone(candidate.terms);
  const steps = (nats: number): number => Math.round(STEPS_PER_NAT * Math.max(-MAX_NATS, Math.min(nats, MAX_NATS)));
  return [from, to, kind, meant[0], meant.at(-1)!, steps(candidate.edit), steps(gain)];
}
