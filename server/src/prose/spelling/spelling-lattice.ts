import type { Edit, Problem } from '../../core/problem';
import type { Alternative } from '../text/sentence';
import { withinBeam } from './choice';
import type { Context } from '../propose/context';
import { JointLattice } from '../score/joint';
import { editFor, toProblem } from './problems';
import type { Proposal } from './proposal';

/** How far above the best reading an alternative is still handed to the grammar, in nats. */
const NEAR_MISS = 5;
/** Trigrams reach this many tokens, so changes that lie closer decide each other's cost. */
const REACH = 2;
/** Composition grows with the cube of the arcs at neighbouring places. */
const MAX_ARCS_PER_PLACE = 5;

export interface SpellingReading {
  readonly alternatives: readonly Alternative[];
  readonly edits: readonly Edit[];
  /** The reading's cost in nats is the sum of these two. */
  readonly edit: number;
  readonly ngram: number;
}

/** What a sentence may have been meant to say, as far as spelling can tell. */
export class SpellingLattice {
  /** The arcs that are left after pruning, near misses included. */
  readonly alternatives: readonly Alternative[];
  private readonly sources = new Map<Alternative, Proposal>();
  private readonly proposals: readonly Proposal[];

  constructor(
    private readonly context: Context,
    proposals: readonly Proposal[],
    private readonly ngramWeight: number,
  ) {
    this.proposals = proposals.toSorted((a, b) => a.cost - b.cost);
    let live = fewPerPlace(withinBeam(this.proposals, NEAR_MISS));
    if (interact(live)) live = withinBeam(new JointLattice(context, live, ngramWeight).repriced(), NEAR_MISS);
    this.alternatives = live.map((proposal) => this.toAlternative(proposal));
  }

  /** One problem for each of some alternatives that do not overlap. Its first fix is that alternative. */
  problems(chosen: readonly Alternative[]): Problem[] {
    return chosen.map((alternative) => toProblem(this.context, this.sources.get(alternative)!, this.proposals));
  }

  /** The `k` best whole sentences. */
  readings(k: number): SpellingReading[] {
    const { context } = this;
    const changes = this.proposals.filter(({ from, to, text }) => text !== context.text(from, to));
    return new JointLattice(context, fewPerPlace(changes), this.ngramWeight)
      .readings(k)
      .map(({ proposals, ...costs }) => ({
        alternatives: proposals.map((proposal) => this.toAlternative(proposal)),
        edits: proposals.map((proposal) => editFor(context.sentence, proposal)),
        ...costs,
      }));
  }

  private toAlternative(proposal: Proposal): Alternative {
    const { from, to, text, cost, rule } = proposal;
    const alternative = { from, to, words: text.split(' '), cost, rule: rule.id };
    this.sources.set(alternative, proposal);
    return alternative;
  }
}

/** The first few of those that start at each token. */
function fewPerPlace(proposals: readonly Proposal[]): Proposal[] {
  const counts: number[] = [];
  return proposals.filter(({ from }) => (counts[from] = (counts[from] ?? 0) + 1) <= MAX_ARCS_PER_PLACE);
}

function interact(proposals: readonly Proposal[]): boolean {
  const near = (a: Proposal, b: Proposal): boolean =>
    (a.from !== b.from || a.to !== b.to) && a.from < b.to + REACH && b.from < a.to + REACH;
  return proposals.some((a) => a.cost < 0 && proposals.some((b) => near(a, b)));
}
