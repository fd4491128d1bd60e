import { compose, kBest, Lattice, TROPICAL, type Label, Machine, type Stage } from '../../automata';
import { END, START } from '../../ngram';
import type { Term } from '../language/term';
import type { EnglishModel } from '../language/english-model';
import type { EditArc } from '../propose/arc';
import { costAlone } from '../propose/candidate';
import type { SentenceContext } from '../propose/context';

/** More than any model has words, so that two ids make one state number. */
const ID_RANGE = 2 ** 26;
/** Composition grows with the cube of the arcs at neighbouring places. */
const MAX_ARCS_PER_PLACE = 5;
/** In nats: what context could make up for a word that is less likely than the one written. */
const MAX_HANDICAP = 4;

/**
 * The arcs on the cheapest path, once every combination of them is composed with the trigram model. Each replaces
 * one word, and those for a word come together, likeliest first.
 */
export function likeliestTogether(
  context: SentenceContext,
  offered: readonly EditArc[],
  ngramWeight: number,
): EditArc[] {
  const arcs = offered.filter(
    ({ from, candidate }, at) =>
      offered[at - MAX_ARCS_PER_PLACE]?.from !== from &&
      costAlone(candidate) < context.words[from]!.term.alone + MAX_HANDICAP,
  );
  if (arcs.length === 0) return [];
  const { length } = context.words;
  const machine = new Machine(TROPICAL).setFinal(length);
  let states = length + 1;
  const addPath = (label: Label, from: number, terms: readonly Term[], edit: number): void => {
    terms.forEach(({ id, spelling }, at) => {
      const weight = (at === 0 ? edit : 0) + ngramWeight * spelling;
      const source = at === 0 ? from : states - 1;
      const target = at === terms.length - 1 ? from + 1 : states++;
      machine.addArc(source, { input: at === 0 ? label : null, output: id, weight, to: target });
    });
  };
  context.writtenTerms(0, length).forEach((term, at) => addPath(null, at, [term], 0));
  arcs.forEach(({ from, candidate }, index) => addPath(index, from, candidate.terms, candidate.edit));
  const [best] = kBest(Lattice.of(compose(machine, trigramStage(context.english, ngramWeight))), 1);
  return best.input.map((index) => arcs[Number(index)]);
}

/** A state is the last two words read. */
function trigramStage(english: EnglishModel, weight: number): Stage {
  const cost = (state: number, id: number): number =>
    weight * english.cost(Math.floor(state / ID_RANGE), state % ID_RANGE, id);
  return {
    start: START * ID_RANGE + START,
    finalWeight: (state) => cost(state, END),
    arcsOn(state, id) {
      if (typeof id !== 'number') return [];
      return [{ input: id, output: id, weight: cost(state, id), to: (state % ID_RANGE) * ID_RANGE + id }];
    },
  };
}
