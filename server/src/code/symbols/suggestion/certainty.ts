import { MAX_EDITS, type Nearness, type Typo } from './typo';

/**
 * How sure it is that an unresolved name is wrong. The less sure, the nearer a suggestion has to be.
 * - `certain`: a whole program, or another tool has said so.
 * - `likely`: everything that could declare it has been read.
 * - `doubtful`: the environment may supply it, as with a script's globals.
 * - `remote`: such names often come from elsewhere, as with the name of a package.
 */
export type Certainty = 'certain' | 'likely' | 'doubtful' | 'remote';

/** The shortest pair of names, by the longer one, that may differ by no, one and two edits. */
const SHORTEST: Record<Certainty, readonly [number, number, number]> = {
  certain: [1, 1, 1],
  likely: [1, 3, 6],
  doubtful: [4, 4, 10],
  remote: [6, 6, Infinity],
};

/** Swapped letters, or a name declared close by, are evidence enough to allow a name that is this much shorter. */
const STRONG_EVIDENCE = 2;
const SHORTEST_ON_EVIDENCE = 3;

export function isNearEnough(
  typo: Typo,
  name: string,
  { edits, isTransposition }: Nearness,
  certainty: Certainty,
  isLocal: boolean,
): boolean {
  const usual = SHORTEST[certainty][edits];
  const isStrong = isTransposition || isLocal;
  const shortest = isStrong ? Math.min(usual, Math.max(usual - STRONG_EVIDENCE, SHORTEST_ON_EVIDENCE)) : usual;
  if (Math.max(typo.name.length, name.length) < shortest) return false;
  if (certainty === 'certain') return true;
  if (certainty === 'likely') return edits < MAX_EDITS || isShouted(typo.name) === isShouted(name);
  const isAffixed = typo.name.includes(name) || name.includes(typo.name);
  if (isRelative(typo.name, name) || (isAffixed && edits > 1)) return false;
  if (certainty === 'doubtful' || isTransposition) return true;
  // Packages are named after one another: `ujson`, `httpx`, `asgiref`.
  return typo.name[0] === name[0] && !typo.name.includes(name);
}

/** Names that programmers tell apart on purpose: `foo` and `Foo`, `_foo` and `FOO`, `foo1` and `foo2`. */
function isRelative(a: string, b: string): boolean {
  const core = (name: string): string => name.replace(/^[_$]+|[_$]+$|\d+/g, '');
  const isCapitalised = (name: string): boolean => /^[_$]*\p{Lu}/u.test(name);
  return core(a) === core(b) || isCapitalised(a) !== isCapitalised(b) || isShouted(a) !== isShouted(b);
}

function isShouted(name: string): boolean {
  return !/\p{Ll}/u.test(name);
}
