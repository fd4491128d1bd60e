import { append } from '../../core';
import type { Token } from '../text/sentence';

/** The user's hyphenated words. A hyphen is a token of its own, so one of them is met part by part. */
export class Compounds {
  /** The tokens of each, by the first. */
  private readonly byStart = new Map<string, string[][]>();

  /** `keys` are in lower case. Those with no hyphen are left out. */
  constructor(keys: Iterable<string>) {
    for (const key of keys) {
      const parts = key.includes('-') ? key.replace(/^-+|-+$/g, '').split(/(-)/) : undefined;
      if (parts) append(this.byStart, parts[0], parts);
    }
  }

  /** The places of the tokens that are part of one, written whole. */
  partsAmong(tokens: readonly Token[]): ReadonlySet<number> {
    const places = new Set<number>();
    if (this.byStart.size === 0) return places;
    const keys = tokens.map(({ text }) => text.toLowerCase().replace(/'s$/, ''));
    keys.forEach((key, from) => {
      for (const parts of this.byStart.get(key) ?? []) {
        const follows = (part: string, at: number): boolean =>
          at === 0 || (part === keys[from + at] && !tokens[from + at].spaceBefore);
        if (parts.every(follows)) parts.forEach((_, at) => places.add(from + at));
      }
    });
    return places;
  }
}
