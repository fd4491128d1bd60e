import { Derivations, type Derivation } from './derivations';
import { NO_VERTEX, type TokenArc, type Forest } from './forest';
import type { Production } from './grammar';

export type Tree<A extends TokenArc> = Branch<A> | Leaf<A>;

interface Node {
  readonly symbol: number;
  readonly cost: number;
  /** Lattice nodes. */
  readonly from: number;
  readonly to: number;
}

export interface Branch<A extends TokenArc> extends Node {
  readonly kind: 'branch';
  readonly production: Production;
  /** One for each symbol of the production's right side. */
  readonly children: Tree<A>[];
}

export interface Leaf<A extends TokenArc> extends Node {
  readonly kind: 'leaf';
  readonly arc: A;
}

/** The Viterbi tree of a constituent. */
export function bestTree<A extends TokenArc>(forest: Forest<A>, root: number): Branch<A> {
  return new TreeBuilder(forest, new Derivations(forest)).build(root, 0);
}

/** The trees of the given constituents, cheapest first. Each is found only when it is asked for; a cyclic grammar has no last one. */
export function* rankedTrees<A extends TokenArc>(forest: Forest<A>, roots: readonly number[]): Generator<Branch<A>> {
  const derivations = new Derivations(forest);
  const builder = new TreeBuilder(forest, derivations);
  const ranks = roots.map(() => 0);
  for (;;) {
    const costs = roots.map((root, index) => derivations.at(root, ranks[index])?.cost ?? Infinity);
    const cheapest = Math.min(...costs);
    if (cheapest === Infinity) return;
    const index = costs.indexOf(cheapest);
    yield builder.build(roots[index], ranks[index]++);
  }
}

/** Keeps its own stack, because a long list makes a tree as deep as the input. */
class TreeBuilder<A extends TokenArc> {
  private readonly unfilled: { branch: Branch<A>; derivation?: Derivation<A> }[] = [];

  constructor(
    private readonly forest: Forest<A>,
    private readonly derivations: Derivations<A>,
  ) {}

  build(root: number, rank: number): Branch<A> {
    const tree = this.branch(root, rank);
    for (let next = this.unfilled.pop(); next; next = this.unfilled.pop()) this.fill(next.branch, next.derivation);
    return tree;
  }

  private branch(vertex: number, rank: number): Branch<A> {
    const { state, origin, end } = this.forest;
    const derivation = this.derivations.at(vertex, rank)!;
    if (!derivation.link) return this.emptyBranch(~state[vertex], origin[vertex]);
    const branch: Branch<A> = {
      kind: 'branch',
      symbol: ~state[vertex],
      cost: derivation.cost,
      from: origin[vertex],
      to: end[vertex],
      production: derivation.link.production,
      children: [],
    };
    this.unfilled.push({ branch, derivation });
    return branch;
  }

  private emptyBranch(symbol: number, node: number): Branch<A> {
    const { costs, productions } = this.forest.tables.empty;
    const production = productions[symbol]!;
    const branch: Branch<A> = {
      kind: 'branch',
      symbol,
      cost: costs[symbol],
      from: node,
      to: node,
      production,
      children: [],
    };
    this.unfilled.push({ branch });
    return branch;
  }

  private fill(branch: Branch<A>, last: Derivation<A> | undefined): void {
    const { right } = branch.production;
    let derivation = last;
    let to = branch.to;
    for (let position = right.length - 1; position >= 0; position--) {
      const symbol = right[position];
      if (derivation?.link?.position !== position) {
        branch.children.push(this.emptyBranch(symbol, to));
        continue;
      }
      const { arc, child, previous } = derivation.link;
      const tree: Tree<A> = arc
        ? { kind: 'leaf', symbol, cost: arc.cost, from: arc.from, to, arc }
        : this.branch(child, derivation.childRank);
      branch.children.push(tree);
      to = tree.from;
      derivation = previous === NO_VERTEX ? undefined : this.derivations.at(previous, derivation.previousRank);
    }
    branch.children.reverse();
  }
}
