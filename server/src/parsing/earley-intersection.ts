import { Chart, END_OF_INPUT } from './chart';
import type { IntersectionEdge, Intersection } from './enumeration/intersection';
import { NO_VERTEX } from './forest';
import type { Grammar } from './grammar';
import type { TokenAutomaton } from './token-automaton';

/** Each step can add a link to the forest: this keeps a very ambiguous grammar from filling the heap. */
const MAX_STEPS = 6_000_000;

/** The chart of every path through the automaton. Its nodes are the automaton's states. */
export function chartOf(grammar: Grammar, { incoming, finalCosts }: TokenAutomaton): Chart {
  const next = finalCosts.map((cost) => (cost < Infinity ? [END_OF_INPUT] : []));
  for (const arcs of incoming) for (const arc of arcs) next[arc.from].push(arc.terminal);
  const chart = new Chart(grammar);
  for (let state = 1; state < incoming.length; state++) {
    chart.addNode(incoming[state], next[state]);
    if (chart.steps > MAX_STEPS) throw new RangeError('The text has too many readings in this grammar.');
  }
  return chart;
}

export function earleyIntersection(grammar: Grammar, automaton: TokenAutomaton): Intersection {
  const chart = chartOf(grammar, automaton);
  const { forest } = chart;
  const { finalCosts } = automaton;
  const known = new Map<number, IntersectionEdge[]>();
  const derivationsOf = (vertex: number): IntersectionEdge[] =>
    forest.links(vertex).map(({ previous, child, terminal, weight: cost }) => {
      const last = terminal === undefined ? child : ~terminal;
      return previous === NO_VERTEX ? { cost, left: last } : { cost, left: previous, right: last };
    });
  return {
    roots: finalCosts.flatMap((cost, state) =>
      state > 0 && cost < Infinity ? chart.accepted(state).map((left) => ({ cost, left })) : [],
    ),
    emptyCost: finalCosts[0] + forest.tables.empty.costs[grammar.start],
    start: (vertex) => forest.origin[vertex],
    end: (vertex) => forest.end[vertex],
    derivations(vertex) {
      if (!known.has(vertex)) known.set(vertex, derivationsOf(vertex));
      return known.get(vertex)!;
    },
  };
}
