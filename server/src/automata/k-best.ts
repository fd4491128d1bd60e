import { Heap } from '../core';
import type { Lattice } from './lattice';
import type { Arc, Label } from './transducer';

export interface Path {
  /** The labels along the path, without ε. */
  readonly input: readonly (string | number)[];
  readonly output: readonly (string | number)[];
  readonly cost: number;
}

/** The `k` cheapest paths of a tropical lattice, or all if there are fewer. */
export function kBest(lattice: Lattice, k: number): Path[] {
  const paths: Path[] = [];
  for (const path of k >= 1 ? bestPaths(lattice) : []) {
    if (paths.push(path) >= k) break;
  }
  return paths;
}

interface Trail {
  readonly arc: Arc;
  readonly before?: Trail;
}

/** All paths that begin with `trail`; `cost` is that of the cheapest. If `ends`, the trail is the whole path. */
interface Branch {
  readonly trail?: Trail;
  readonly spent: number;
  readonly cost: number;
  readonly ends: boolean;
}

/**
 * Every path of a tropical lattice once, cheapest first. Each is finished along the cheapest arcs, and the turns that
 * it passes by are queued as branches. Branches share no path, so none can come up twice.
 */
function* bestPaths(lattice: Lattice): Generator<Path, void, void> {
  const remaining = lattice.backward();
  const queue = new Heap<Branch>();
  if (remaining[lattice.start] < Infinity) queue.push({ spent: 0, cost: remaining[lattice.start], ends: false });

  for (let branch = queue.pop(); branch; branch = queue.pop()) {
    while (!branch.ends) {
      const { trail, spent }: Branch = branch;
      const state: number = trail?.arc.to ?? lattice.start;
      let best: Branch = { trail, spent, cost: spent + lattice.finalWeight(state), ends: true };
      for (const arc of lattice.arcs(state)) {
        const reached = spent + arc.weight;
        let other: Branch = {
          trail: { arc, before: trail },
          spent: reached,
          cost: reached + remaining[arc.to],
          ends: false,
        };
        if (other.cost < best.cost) [best, other] = [other, best];
        if (other.cost < Infinity) queue.push(other);
      }
      branch = best;
    }
    yield toPath(branch);
  }
}

function toPath({ trail, cost }: Branch): Path {
  const arcs: Arc[] = [];
  for (let step = trail; step; step = step.before) arcs.push(step.arc);
  arcs.reverse();
  const isSymbol = (label: Label): label is string | number => label !== null;
  return {
    input: arcs.map((arc) => arc.input).filter(isSymbol),
    output: arcs.map((arc) => arc.output).filter(isSymbol),
    cost,
  };
}
