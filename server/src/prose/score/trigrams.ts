/** The trigram models' say: they keep the arcs that fit their neighbours well enough to be weighed further. */
import type { Term } from '../language/term';
import type { EditArc } from '../propose/arc';
import { termsAlone } from '../propose/candidate';
import type { SentenceContext, NgramCost } from '../propose/context';
import type { SpanCandidates } from '../propose/proposer';
import { inShape } from '../text/casing';
import { likeliestTogether } from './joint';
import type { ScoredArc, SentenceLattice } from './lattice';

/** Trigrams are too sure of themselves, so in the noisy channel their costs count for less than those of edits. */
export const NGRAM_WEIGHT = 0.85;
/** Only listed confusions need room for the grammar to tip them; other candidates get a beam narrower by this. */
const NEAR_MISS_ROOM = 3;
/** A candidate and the two words after it seldom cost less than this share of its cost alone, so it is not looked up. */
const BEST_FIT = 0.55;

/** Keeps every candidate, and assumes the likeliest reading of these words, so that they give each other context. */
export function admitUnknown(lattice: SentenceLattice, offers: readonly SpanCandidates[]): void {
  const { context } = lattice;
  const offered = offers.flatMap(({ from, to, candidates }) =>
    candidates.map((candidate) => arcOf(context, from, to, candidate)),
  );
  const assumed = likeliestTogether(context, offered, NGRAM_WEIGHT);
  for (const { from, candidate } of assumed) context.assume(from, candidate.terms.at(-1)!);
  const admitted = offered.map((arc) => admit(lattice, arc));
  lattice.assumed = assumed.map((arc) => admitted[offered.indexOf(arc)]);
}

/** Keeps the candidates that the noisy channel puts within `beam` nats of the words as written. */
export function admitWithin(lattice: SentenceLattice, offers: readonly SpanCandidates[], beam: number): void {
  const { context } = lattice;
  for (const { from, to, candidates } of offers) {
    if (candidates.length === 0) continue;
    const { own, next } = fitAsWritten(context, from, to);
    for (const candidate of candidates) {
      const room = beam - (candidate.origin === 'listed' ? 0 : NEAR_MISS_ROOM);
      const limit = own + next + (room - candidate.edit) / NGRAM_WEIGHT;
      if (limit < BEST_FIT * candidate.terms[0].alone || !context.fit(from, to, candidate.terms, limit)) continue;
      admit(lattice, arcOf(context, from, to, candidate));
    }
  }
}

/** Keeps an arc whatever it costs, unless the lattice has its like. */
export function admit(lattice: SentenceLattice, arc: EditArc): ScoredArc {
  const known = lattice.find(arc);
  if (known) return known;
  const { context } = lattice;
  const { from, to, candidate } = arc;
  const [asWritten, asMeant] = [fitAsWritten(context, from, to), context.fit(from, to, candidate.terms)!];
  const [written, meant] = [context.writtenTerms(from, to), candidate.terms].map((terms: readonly Term[]) =>
    termsAlone(terms),
  );
  const next = context.nextAlone(to);
  const ngram = asMeant.own + asMeant.next - asWritten.own - asWritten.next;
  const features = {
    ngramGain: -ngram,
    // How much better than by chance each reading follows the words before it, and leads to those after.
    writtenFollows: written - asWritten.own,
    writtenLeads: next - asWritten.next,
    meantFollows: meant - asMeant.own,
    meantLeads: next - asMeant.next,
    contextGain: meant - written - ngram,
    writtenAlone: written,
    meantAlone: meant,
  };
  return lattice.add(arc, { features, ngram, channel: candidate.edit + NGRAM_WEIGHT * ngram });
}

function arcOf(context: SentenceContext, from: number, to: number, candidate: EditArc['candidate']): EditArc {
  return { from, to, text: inShape(candidate.text, context.words[from]!.shape), candidate };
}

function fitAsWritten(context: SentenceContext, from: number, to: number): NgramCost {
  return context.areAccepted(from, to)
    ? context.assumedFit(from, to)
    : context.fit(from, to, context.writtenTerms(from, to))!;
}
