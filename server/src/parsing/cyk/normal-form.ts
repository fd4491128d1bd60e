import { Heap } from '../../core';
import type { TokenArc } from '../forest';
import type { Grammar, Production } from '../grammar';
import { type EmptyCosts, emptyCosts } from '../nullable';
import type { Branch, Tree } from '../trees';

/** `left -> first second`, or `left -> terminal` where `second` is absent and `first` is that terminal. */
export interface NormalRule {
  readonly left: number;
  readonly first: number;
  readonly second?: number;
  readonly cost: number;
  /** The short productions that it stands for, from the innermost out. */
  readonly steps?: Step;
}

/** One use of a short production. Where `kept` is given, only that child is not empty. */
interface Step {
  readonly production: Production;
  readonly kept?: number;
  readonly outer?: Step;
}

/** Removing unary productions can square a grammar's size. */
const MAX_RULES = 500_000;

/**
 * The Chomsky normal form of a grammar without features. Symbols keep their numbers, and a terminal's number also
 * serves as the nonterminal that derives it alone. Of several chains of unary productions, the cheapest is kept.
 */
export class NormalForm {
  readonly symbolCount: number;
  readonly rules: NormalRule[] = [];
  /** Of the empty string, which no rule derives: Infinity if it is not in the language. */
  readonly emptyCost: number;
  /** For the last piece of each production that was cut short, the whole one. */
  private readonly originals = new Map<Production, Production>();
  private readonly empty: EmptyCosts;

  constructor(readonly grammar: Grammar) {
    const short = this.shortened();
    this.symbolCount = short.names.length;
    this.empty = emptyCosts(short);
    this.emptyCost = this.empty.costs[grammar.start];
    const bySymbol: Production[][] = short.names.map(() => []);
    for (const production of short.productions) bySymbol[production.left].push(production);
    const used = new Set([grammar.start]);
    for (const symbol of used) {
      for (const rule of this.rulesOf(symbol, bySymbol)) {
        if (this.rules.push(rule) > MAX_RULES) throw new RangeError('The grammar is too large for the CYK parser.');
        if (rule.second !== undefined) used.add(rule.first).add(rule.second);
      }
    }
  }

  /** What a rule amounts to in the original grammar, given what its children do. They span `from` to `to`. */
  restore<A extends TokenArc>(rule: NormalRule, children: Tree<A>[], from: number, to: number): Tree<A>[] {
    let trees = children;
    for (let step = rule.steps; step; step = step.outer) {
      const { production, kept } = step;
      if (kept !== undefined) {
        const inner = trees;
        trees = production.right.flatMap((symbol, at) =>
          at === kept ? inner : this.emptyTrees(symbol, at ? to : from),
        );
      }
      trees = this.wrap(production, trees, from, to);
    }
    return trees;
  }

  /** The cheapest derivation of nothing: one tree, unless the symbol is not one of the original grammar's. */
  emptyTrees<A extends TokenArc>(symbol: number, at: number): Tree<A>[] {
    const production = this.empty.productions[symbol]!;
    const children = production.right.flatMap((child) => this.emptyTrees<A>(child, at));
    return this.wrap(production, children, at, at);
  }

  private wrap<A extends TokenArc>(piece: Production, children: Tree<A>[], from: number, to: number): Tree<A>[] {
    const production = this.originals.get(piece);
    if (!production) return children;
    const cost = children.reduce((sum, child) => sum + child.cost, production.cost);
    return [{ kind: 'branch', symbol: production.left, production, children, cost, from, to } satisfies Branch<A>];
  }

  /** Cuts productions to two symbols at most. Done first, it keeps the removal of empty ones from being exponential. */
  private shortened(): Grammar {
    const names = [...this.grammar.names];
    const productions: Production[] = [];
    for (const production of this.grammar.productions) {
      let right = production.right;
      while (right.length > 2) {
        const left = names.push('') - 1;
        productions.push({ left, right: right.slice(0, 2), cost: 0, line: production.line });
        right = [left, ...right.slice(2)];
      }
      const piece = { ...production, right };
      productions.push(piece);
      this.originals.set(piece, production);
    }
    return { ...this.grammar, names, productions };
  }

  /** Follows unary productions, and binary ones with an empty child, cheapest first. */
  private *rulesOf(left: number, bySymbol: readonly Production[][]): Generator<NormalRule, void, void> {
    const reached = new Set<number>();
    const queue = new Heap<{ symbol: number; cost: number; steps?: Step }>();
    queue.push({ symbol: left, cost: 0 });
    for (let next = queue.pop(); next; next = queue.pop()) {
      const { symbol, steps: outer } = next;
      if (reached.has(symbol)) continue;
      reached.add(symbol);
      if (symbol < this.grammar.terminals.length) yield { left, first: symbol, cost: next.cost, steps: outer };
      for (const production of bySymbol[symbol]) {
        const { right } = production;
        const cost = next.cost + production.cost;
        if (right.length === 2) yield { left, first: right[0], second: right[1], cost, steps: { production, outer } };
        right.forEach((child, kept) => {
          const total = cost + (right.length === 2 ? this.empty.costs[right[1 - kept]] : 0);
          if (total < Infinity) queue.push({ symbol: child, cost: total, steps: { production, kept, outer } });
        });
      }
    }
  }
}
