import { NO_VERTEX, type TokenArc, type Forest, type Link } from './forest';

/** A link, with the rank of the derivation taken from each of its two ends. Without a link it derives nothing. */
export interface Derivation<A extends TokenArc> {
  readonly link?: Link<A>;
  readonly previousRank: number;
  readonly childRank: number;
  readonly cost: number;
}

interface Ranking<A extends TokenArc> {
  readonly found: Derivation<A>[];
  readonly candidates: Derivation<A>[];
  exhausted: boolean;
}

/** Each vertex's derivations in order of cost, found on demand: the next best differs from a known one in one rank. */
export class Derivations<A extends TokenArc> {
  private readonly rankings = new Map<number, Ranking<A>>();

  constructor(private readonly forest: Forest<A>) {}

  at(vertex: number, rank: number): Derivation<A> | undefined {
    if (rank === 0) return this.best(vertex);
    const { found } = this.ranking(vertex);
    while (!this.isSettled(vertex, rank)) this.findNext(vertex);
    return found[rank];
  }

  private best(vertex: number): Derivation<A> {
    return { link: this.forest.bestLink(vertex), previousRank: 0, childRank: 0, cost: this.forest.cost(vertex) };
  }

  private ranking(vertex: number): Ranking<A> {
    let ranking = this.rankings.get(vertex);
    if (!ranking) {
      const candidates = this.forest
        .links(vertex)
        .slice(1)
        .map((link) => this.derivation(link, 0, 0)!);
      this.rankings.set(vertex, (ranking = { found: [this.best(vertex)], candidates, exhausted: false }));
    }
    return ranking;
  }

  private isSettled(vertex: number, rank: number): boolean {
    if (vertex === NO_VERTEX) return true;
    const { found, exhausted } = this.ranking(vertex);
    return exhausted || rank < found.length;
  }

  private findNext(root: number): void {
    const pending = [root];
    while (pending.length > 0) {
      const ranking = this.ranking(pending.at(-1)!);
      const { link, previousRank, childRank } = ranking.found.at(-1)!;
      if (link) {
        // Raising the previous rank only while the child's is 0 reaches each pair of ranks exactly once.
        const raisesPrevious = childRank === 0;
        if (!this.isSettled(link.child, childRank + 1)) {
          pending.push(link.child);
          continue;
        }
        if (raisesPrevious && !this.isSettled(link.previous, previousRank + 1)) {
          pending.push(link.previous);
          continue;
        }
        const successors = [
          this.derivation(link, previousRank, childRank + 1),
          raisesPrevious ? this.derivation(link, previousRank + 1, 0) : undefined,
        ];
        ranking.candidates.push(...successors.filter((successor) => successor !== undefined));
      }
      takeCheapest(ranking);
      pending.pop();
    }
  }

  private derivation(link: Link<A>, previousRank: number, childRank: number): Derivation<A> | undefined {
    const cost = link.weight + this.settledCost(link.previous, previousRank) + this.settledCost(link.child, childRank);
    return cost < Infinity ? { link, previousRank, childRank, cost } : undefined;
  }

  private settledCost(vertex: number, rank: number): number {
    if (vertex === NO_VERTEX) return rank === 0 ? 0 : Infinity;
    return rank === 0 ? this.forest.cost(vertex) : (this.ranking(vertex).found[rank]?.cost ?? Infinity);
  }
}

function takeCheapest<A extends TokenArc>(ranking: Ranking<A>): void {
  const { candidates, found } = ranking;
  ranking.exhausted = candidates.length === 0;
  if (ranking.exhausted) return;
  const cheapest = candidates.reduce((best, { cost }, index) => (cost < candidates[best].cost ? index : best), 0);
  found.push(...candidates.splice(cheapest, 1));
}
