import { kBest } from '../../automata/k-best';
import { Lattice, prune } from '../../automata/lattice';
import { TROPICAL } from '../../automata/semiring';
import { Machine } from '../../automata/transducer';

/** A change to tokens `from` to `to - 1`, priced against leaving them alone. */
interface Change {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
}

/** The changes that do not overlap and together gain the most, in the order of the text. */
export function cheapestChoice<Item extends Change>(changes: readonly Item[]): Item[] {
  const gains = changes.filter(({ cost }) => cost < 0);
  if (gains.length <= 1) return gains;
  return kBest(latticeOf(gains), 1)[0].input.map((index) => gains[Number(index)]);
}

/** The changes that are part of some choice within `beam` of the cheapest. */
export function withinBeam<Item extends Change>(changes: readonly Item[], beam: number): Item[] {
  const near = changes.filter(({ cost }) => cost <= beam);
  if (near.every(({ cost }) => cost >= 0)) return near;
  const pruned = prune(latticeOf(near), beam);
  const kept = new Set(pruned.states().flatMap((state) => pruned.arcs(state).map(({ input }) => input)));
  return near.filter((_, index) => kept.has(index));
}

/** Its states are the places where a change starts or ends, and its labels the changes' indices. */
function latticeOf(changes: readonly Change[]): Lattice {
  const places = [...new Set(changes.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const states = new Map(places.map((place, state) => [place, state]));
  const machine = new Machine(TROPICAL).setFinal(places.length - 1);
  for (let to = 1; to < places.length; to++) machine.addArc(to - 1, { input: null, output: null, weight: 0, to });
  changes.forEach(({ from, to, cost }, index) => {
    machine.addArc(states.get(from)!, { input: index, output: null, weight: cost, to: states.get(to)! });
  });
  return Lattice.of(machine);
}
