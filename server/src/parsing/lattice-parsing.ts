import type { Lattice } from '../automata';
import { Chart } from './chart';
import type { TokenArc } from './forest';
import { type LabelledTree, labelTree } from './drawing';
import type { Grammar } from './grammar';
import { Lexer, NO_TERMINAL } from './lexer';
import { rankedTrees } from './trees';

export interface LatticeParse {
  readonly tree: LabelledTree;
  /** The path's cost plus the grammar's. */
  readonly cost: number;
}

interface WordArc extends TokenArc {
  readonly word: string;
}

/** The `k` cheapest trees over all paths of a tropical lattice. Each output label is read as one token. */
export function parseLattice(grammar: Grammar, lattice: Lattice, k = 1): LatticeParse[] {
  const chart = new Chart<WordArc>(grammar, {});
  const terminalOf = terminalReader(grammar);
  const incoming = lattice.states().map((): WordArc[] => []);
  // The chart takes no ε, so each state also stands for those from which ε alone leads to it.
  const origins = lattice.states().map((state) => new Map([[state, 0]]));
  const endCosts = new Map<number, number>();
  const lower = (costs: Map<number, number>, state: number, cost: number): void => {
    if (cost < (costs.get(state) ?? Infinity)) costs.set(state, cost);
  };
  for (const state of lattice.states()) {
    if (state > 0) chart.addNode(incoming[state]);
    for (const [from, before] of origins[state]) {
      lower(endCosts, from, before + lattice.finalWeight(state));
      for (const { output, weight, to } of lattice.arcs(state)) {
        const word = String(output);
        if (output === null) lower(origins[to], from, before + weight);
        else if (terminalOf(word) !== NO_TERMINAL) {
          incoming[to].push({ from, terminal: terminalOf(word), cost: before + weight, word });
        }
      }
    }
  }

  const parses: LatticeParse[] = [];
  for (const [state, endCost] of endCosts) {
    const enough = parses.length + k;
    for (const tree of rankedTrees(chart.forest, chart.accepted(state))) {
      const parse = { tree: labelTree(grammar, tree, ({ arc }) => arc.word), cost: tree.cost + endCost };
      if (parses.push(parse) >= enough) break;
    }
  }
  return parses.sort((a, b) => a.cost - b.cost).slice(0, k);
}

/** A token that has no pattern is read from its name. */
function terminalReader(grammar: Grammar): (word: string) => number {
  const lexer = new Lexer(grammar);
  return (word) => {
    const { terminal, end } = lexer.match(word, 0);
    if (terminal !== NO_TERMINAL && end === word.length) return terminal;
    const named = grammar.names.indexOf(word);
    return grammar.terminals[named]?.kind === 'external' ? named : NO_TERMINAL;
  };
}
