/**
 * A second parser, for `--parser cyk`, on the grammar's Chomsky normal form.
 * It must not know the Earley parser, whose results it has to match.
 */
import { BitRows } from '../bit-rows';
import type { IntersectionEdge, Intersection } from '../enumeration/intersection';
import type { TokenArc } from '../forest';
import { type TokenAutomaton, arcMatches } from '../token-automaton';
import type { NormalForm, NormalRule } from './normal-form';

/** The matrix is quadratic in the automaton's states, and filling it cubic. */
const MAX_BITS = 2 ** 29;
const MAX_STATES = 2_000;

export interface RuleUse extends IntersectionEdge {
  readonly rule: NormalRule;
  /** What a rule for one terminal reads. */
  readonly arc?: TokenArc;
}

/**
 * CYK over an acyclic automaton. For each symbol there is a Boolean matrix, packed into rows of bits, that says between
 * which states it derives a path. The chart is the least fixed point of M = M + M·M, where the product joins two cells
 * by the grammar's rules. A node of its forest is a set bit.
 */
export class CykMatrix implements Intersection {
  readonly roots: readonly IntersectionEdge[];
  readonly emptyCost: number;
  private readonly states: number;
  private readonly bits: BitRows;
  private readonly rulesByLeft: NormalRule[][];
  private readonly uses = new Map<number, RuleUse[]>();

  constructor(
    readonly form: NormalForm,
    private readonly automaton: TokenAutomaton,
  ) {
    this.states = automaton.incoming.length;
    if (this.states > MAX_STATES || form.symbolCount * this.states ** 2 > MAX_BITS) {
      throw new RangeError('The text is too long for the CYK parser.');
    }
    this.bits = new BitRows(form.symbolCount * this.states, this.states);
    this.rulesByLeft = grouped(form.rules, form.symbolCount, (rule) => rule.left);
    this.readArcs();
    this.close();
    const { start } = form.grammar;
    this.emptyCost = automaton.finalCosts[0] + form.emptyCost;
    this.roots = automaton.finalCosts.flatMap((cost, to) =>
      cost < Infinity && this.has(start, 0, to) ? [{ cost, left: this.node(start, 0, to) }] : [],
    );
  }

  start(node: number): number {
    return Math.floor(node / this.states) % this.states;
  }

  end(node: number): number {
    return node % this.states;
  }

  derivations(node: number): readonly RuleUse[] {
    let uses = this.uses.get(node);
    if (uses) return uses;
    this.uses.set(node, (uses = []));
    const [from, to] = [this.start(node), this.end(node)];
    for (const rule of this.rulesByLeft[Math.floor(node / this.states ** 2)]) {
      const { first, second, cost } = rule;
      if (second === undefined) {
        for (const arc of this.automaton.incoming[to]) {
          if (arc.from === from && arcMatches(arc, first)) {
            uses.push({ rule, arc, cost: cost + arc.cost, left: ~first });
          }
        }
        continue;
      }
      for (let middle = from + 1; middle < to; middle++) {
        if (!this.has(first, from, middle) || !this.has(second, middle, to)) continue;
        uses.push({ rule, cost, left: this.node(first, from, middle), right: this.node(second, middle, to) });
      }
    }
    return uses;
  }

  private readArcs(): void {
    const lexical = this.form.rules.filter((rule) => rule.second === undefined);
    this.automaton.incoming.forEach((arcs, to) => {
      for (const arc of arcs) {
        for (const { left, first } of lexical) {
          if (arcMatches(arc, first)) this.bits.add(this.row(left, arc.from), to);
        }
      }
    });
  }

  /**
   * The product is not associative, so squaring the matrix log n times would miss derivations. But it is triangular:
   * with rows taken from the last up and cells from the left, each cell is whole when read, and one pass is a fixed point.
   */
  private close(): void {
    const { bits, states, form } = this;
    const binary = form.rules.filter((rule) => rule.second !== undefined);
    const byFirst = grouped(binary, form.symbolCount, (rule) => rule.first);
    for (let from = states - 1; from >= 0; from--) {
      for (let middle = from + 1; middle < states; middle++) {
        for (let first = 0; first < form.symbolCount; first++) {
          if (!this.has(first, from, middle)) continue;
          for (const { left, second } of byFirst[first]) {
            bits.merge(this.row(left, from), bits, this.row(second!, middle));
          }
        }
      }
    }
  }

  private has(symbol: number, from: number, to: number): boolean {
    return this.bits.has(this.row(symbol, from), to);
  }

  private row(symbol: number, from: number): number {
    return symbol * this.states + from;
  }

  private node(symbol: number, from: number, to: number): number {
    return this.row(symbol, from) * this.states + to;
  }
}

function grouped(rules: readonly NormalRule[], count: number, keyOf: (rule: NormalRule) => number): NormalRule[][] {
  const groups = Array.from({ length: count }, (): NormalRule[] => []);
  for (const rule of rules) groups[keyOf(rule)].push(rule);
  return groups;
}
