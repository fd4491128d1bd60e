/** A language that extends another, with the syntax that only it has. */
export interface Superset {
  readonly id: string;
  readonly base: string;
  readonly hallmark: RegExp;
  /** A hallmark in a comment does not count. */
  readonly comment: RegExp;
}

/** How a hallmark, or the lack of any, changes the odds of the superset against its base. */
const ODDS = { withHallmark: 30, without: 0.5 };

export function hasHallmark(text: string, { hallmark, comment }: Superset): boolean {
  return hallmark.test(text.replace(comment, ''));
}

/** One hallmark settles the matter, but among n-grams it is one voice in a thousand. Changes `shares`. */
export function weighHallmarks(
  text: string,
  supersets: readonly Superset[],
  classes: readonly string[],
  shares: number[],
): void {
  for (const superset of supersets) {
    const [own, base] = [classes.indexOf(superset.id), classes.indexOf(superset.base)];
    const together = shares[own] + shares[base];
    const weighted = shares[own] * (hasHallmark(text, superset) ? ODDS.withHallmark : ODDS.without);
    shares[own] = together * (weighted / (weighted + shares[base]) || 0);
    shares[base] = together - shares[own];
  }
}
