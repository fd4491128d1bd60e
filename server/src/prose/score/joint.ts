import { compose } from '../../automata/compose';
import { kBest } from '../../automata/k-best';
import { Lattice } from '../../automata/lattice';
import { TROPICAL } from '../../automata/semiring';
import { type Label, Machine, type Stage } from '../../automata/transducer';
import { END, START } from '../../ngram/vocabulary';
import type { EnglishModel } from '../language/english-model';
import type { Context } from '../propose/context';
import type { Term } from '../language/dictionary';
import type { Proposal } from '../spelling/proposal';

/** More than any model has words, so that two ids make one state number. */
const ID_RANGE = 2 ** 26;

export interface JointReading {
  readonly proposals: readonly Proposal[];
  readonly edit: number;
  readonly ngram: number;
}

/**
 * Every combination of a sentence's proposals, composed with the trigram model. An arc's input is the index of its
 * proposal, or, for a token as written, the complement of the token's index.
 */
export class JointLattice {
  private readonly lattice: Lattice;

  constructor(
    context: Context,
    private readonly proposals: readonly Proposal[],
    ngramWeight: number,
  ) {
    const { length } = context.words;
    const machine = new Machine(TROPICAL).setFinal(length);
    let states = length + 1;
    const addPath = (label: Label, from: number, to: number, terms: readonly Term[], edit: number): void => {
      terms.forEach(({ id, spelling }, at) => {
        const weight = (at === 0 ? edit : 0) + ngramWeight * spelling;
        const source = at === 0 ? from : states - 1;
        const target = at === terms.length - 1 ? to : states++;
        machine.addArc(source, { input: at === 0 ? label : null, output: id, weight, to: target });
      });
    };
    context.writtenTerms(0, length).forEach((term, at) => addPath(~at, at, at + 1, [term], 0));
    proposals.forEach(({ from, to, terms, edit }, index) => addPath(index, from, to, terms, edit));
    this.lattice = Lattice.of(compose(machine, trigramStage(context.english, ngramWeight)));
  }

  /** The proposals, each priced as the best reading with it less the best reading that keeps its tokens. */
  repriced(): Proposal[] {
    const { lattice } = this;
    const forward = lattice.forward();
    const backward = lattice.backward();
    const bestThrough = new Map<Label, number>();
    for (const state of lattice.states()) {
      for (const { input, weight, to } of lattice.arcs(state)) {
        bestThrough.set(input, Math.min(bestThrough.get(input) ?? Infinity, forward[state] + weight + backward[to]));
      }
    }
    return this.proposals.map((proposal, index) => {
      let kept = -Infinity;
      for (let at = proposal.from; at < proposal.to; at++) kept = Math.max(kept, bestThrough.get(~at)!);
      return { ...proposal, cost: bestThrough.get(index)! - kept };
    });
  }

  readings(k: number): JointReading[] {
    return kBest(this.lattice, k).map(({ input, cost }) => {
      const proposals = input.flatMap((label) => this.proposals[Number(label)] ?? []);
      const edit = proposals.reduce((sum, proposal) => sum + proposal.edit, 0);
      return { proposals, edit, ngram: cost - edit };
    });
  }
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
