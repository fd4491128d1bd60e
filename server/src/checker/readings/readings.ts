import { diffArrays } from 'diff';
import type { LabelledTree } from '../../parsing';

/** How the checker reads one sentence or snippet, as plain data to draw. */
export interface Readings {
  readonly text: string;
  /** The tokens as written, and the ways round them that the best readings take. Nodes lie between tokens. */
  readonly lattice: readonly LatticeArc[];
  /** Best first. */
  readonly readings: readonly RankedReading[];
}

export interface LatticeArc {
  readonly from: number;
  readonly to: number;
  /** Empty where tokens are dropped. */
  readonly label: string;
  readonly written: boolean;
  /** On the other arcs: how much more the best reading through it costs than the best of all. */
  readonly cost?: number;
}

export interface RankedReading {
  readonly text: string;
  /** In nats. Absent where the engine gives only a rank. */
  readonly cost?: number;
  readonly tree: LabelledTree;
}

/** One way to read the text. */
export interface ReadingPath {
  readonly tokens: readonly string[];
  readonly cost?: number;
}

/** How many paths make up a lattice, and how many readings are drawn. More would bury the likely ones. */
export const SHOWN = { paths: 12, readings: 5 };

/** Lays `paths`, best first, over the tokens as written. */
export function latticeOf(written: readonly string[], paths: readonly ReadingPath[]): LatticeArc[] {
  const detours = new Map<string, LatticeArc>();
  for (const path of written.length > 0 ? paths : []) {
    const cost = path.cost === undefined ? undefined : path.cost - paths[0].cost!;
    for (const { from, to, tokens } of differences(written, path.tokens)) {
      const label = tokens.join(' ');
      const key = `${from} ${to} ${label}`;
      if (!detours.has(key)) detours.set(key, { from, to, label, written: false, cost });
    }
  }
  return [...written.map((label, from) => ({ from, to: from + 1, label, written: true })), ...detours.values()];
}

interface Difference {
  from: number;
  to: number;
  tokens: string[];
}

function differences(written: readonly string[], read: readonly string[]): Difference[] {
  const found: Difference[] = [];
  let at = 0;
  for (const { added, removed, value } of diffArrays([...written], [...read])) {
    if ((added || removed) && found.at(-1)?.to !== at) found.push({ from: at, to: at, tokens: [] });
    if (!added) at += value.length;
    if (added) found.at(-1)!.tokens.push(...value);
    if (removed) found.at(-1)!.to = at;
  }
  // An arc must lead somewhere, so an insertion takes in the token next to it.
  return found.map(({ from, to, tokens }) => {
    if (from < to) return { from, to, tokens };
    if (from === 0) return { from, to: 1, tokens: [...tokens, written[0]] };
    return { from: from - 1, to, tokens: [written[from - 1], ...tokens] };
  });
}
