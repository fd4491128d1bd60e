import { type StringSet, StringSets, dearer } from './string-sets';

/**
 * What a grammar and an acyclic automaton have in common, as a binary forest. A node derives at least one string, and
 * no empty one. Only derivations of a single child can form cycles.
 */
export interface Intersection {
  /** Its derivations have one child each. */
  readonly roots: readonly IntersectionEdge[];
  /** Infinity unless the empty string is in both. */
  readonly emptyCost: number;
  /** The automaton states that a node spans. */
  start(node: number): number;
  end(node: number): number;
  derivations(node: number): readonly IntersectionEdge[];
}

/** A child is a node or, where negative, the terminal `~child`. */
export interface IntersectionEdge {
  readonly cost: number;
  readonly left: number;
  readonly right?: number;
}

/** String sets count in whole thousandths of a nat. */
export const UNITS_PER_NAT = 1000;

/** The distinct strings of an intersection, each at the cost of its cheapest derivation. */
export function determinise(intersection: Intersection): StringSet | undefined {
  const sets = new StringSets();
  const strings = new Map<number, StringSet>();
  for (const node of rightChildren(intersection)) {
    strings.set(node, sweep(intersection, [{ cost: 0, left: node }], sets, strings)!);
  }
  const nonEmpty = sweep(intersection, intersection.roots, sets, strings);
  if (intersection.emptyCost === Infinity) return nonEmpty;
  return sets.union(nonEmpty, dearer(sets.emptyString, inUnits(intersection.emptyCost)));
}

/** Narrowest first, so that each comes after those inside it. */
function rightChildren(intersection: Intersection): number[] {
  const reached = new Set<number>();
  const found = new Set<number>();
  const visit = ({ left, right }: IntersectionEdge): void => {
    if (left >= 0) reached.add(left);
    if (right === undefined || right < 0) return;
    reached.add(right);
    found.add(right);
  };
  intersection.roots.forEach(visit);
  for (const node of reached) intersection.derivations(node).forEach(visit);
  const width = (node: number): number => intersection.end(node) - intersection.start(node);
  return [...found].sort((a, b) => width(a) - width(b));
}

/**
 * Walks down the left edge of the forest, keeping for each node the strings that may follow it. Strings thus grow at
 * the front, where they share their tails; growing them at the end would copy a list once for each of its items.
 */
function sweep(
  intersection: Intersection,
  tops: readonly IntersectionEdge[],
  sets: StringSets,
  strings: ReadonlyMap<number, StringSet>,
): StringSet | undefined {
  const following = new Map<number, StringSet>();
  const waitingByEnd = new Map<number, Set<number>>();
  let result: StringSet | undefined;

  const follow = ({ cost, left, right }: IntersectionEdge, after: StringSet): void => {
    let rest = dearer(after, inUnits(cost));
    if (right !== undefined) {
      rest = right < 0 ? sets.prepend(~right, rest) : sets.concatenate(strings.get(right)!, rest);
    }
    if (left < 0) {
      result = sets.union(result, sets.prepend(~left, rest));
      return;
    }
    const known = following.get(left);
    const all = sets.union(known, rest);
    if (all.state === known?.state && all.cost === known.cost) return;
    following.set(left, all);
    const end = intersection.end(left);
    waitingByEnd.set(end, (waitingByEnd.get(end) ?? new Set<number>()).add(left));
  };
  const isUnary = (derivation: IntersectionEdge): boolean => derivation.right === undefined;

  for (const top of tops) follow(top, sets.emptyString);
  while (waitingByEnd.size > 0) {
    const end = Math.max(...waitingByEnd.keys());
    const waiting = waitingByEnd.get(end)!;
    const settled = new Set<number>();
    for (const node of waiting) {
      waiting.delete(node);
      settled.add(node);
      for (const unary of intersection.derivations(node).filter(isUnary)) follow(unary, following.get(node)!);
    }
    waitingByEnd.delete(end);
    for (const node of settled) {
      for (const other of intersection.derivations(node)) if (!isUnary(other)) follow(other, following.get(node)!);
    }
  }
  return result;
}

function inUnits(cost: number): number {
  return Math.round(cost * UNITS_PER_NAT);
}
