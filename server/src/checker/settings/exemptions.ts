/** What the settings of other checkers keep from getting a spelling or grammar finding. */
export interface Exemptions {
  /** The file is not to be checked, whatever severities its rules are given. */
  readonly wholeFile: boolean;
  /** Whatever none of them matches. */
  readonly allOutside?: readonly RegExp[];
  readonly patterns: readonly RegExp[];
  /** Matched against each line alone. */
  readonly linePatterns: readonly RegExp[];
  /** Whole lines, without white space at their ends. */
  readonly lines: readonly string[];
  /** These and the rest hold for spelling alone. Each is looked for in one word: `parse` in `parse_reply`. */
  readonly wordPatterns: readonly RegExp[];
  /** Each is looked for in a whole name: `parse_reply`. */
  readonly namePatterns: readonly RegExp[];
  /** Whole names, in exactly this case. */
  readonly names: readonly string[];
  /** Lists of packages' terms. They hold everyday words too, which may still be the wrong word. */
  readonly terms: readonly TermList[];
  readonly shorterThan: number;
  /** Words that are written as one: "errormessage". */
  readonly runTogether: boolean;
}

export class TermList {
  private readonly terms: ReadonlySet<string>;

  constructor(words: readonly string[]) {
    this.terms = new Set(words.map((word) => word.toLowerCase()));
  }

  has(key: string): boolean {
    return this.terms.has(key);
  }

  /** It goes into the key of the cache. */
  toJSON(): string[] {
    return [...this.terms];
  }
}

export const NO_EXEMPTIONS: Exemptions = {
  wholeFile: false,
  patterns: [],
  linePatterns: [],
  lines: [],
  wordPatterns: [],
  namePatterns: [],
  names: [],
  terms: [],
  shorterThan: 0,
  runTogether: false,
};

/** What either exempts. */
export function joinExemptions(base: Exemptions, more: Partial<Exemptions>): Exemptions {
  return {
    wholeFile: base.wholeFile || (more.wholeFile ?? false),
    allOutside: more.allOutside ?? base.allOutside,
    patterns: base.patterns.concat(more.patterns ?? []),
    linePatterns: base.linePatterns.concat(more.linePatterns ?? []),
    lines: base.lines.concat(more.lines ?? []),
    wordPatterns: base.wordPatterns.concat(more.wordPatterns ?? []),
    namePatterns: base.namePatterns.concat(more.namePatterns ?? []),
    names: base.names.concat(more.names ?? []),
    terms: [...new Set(base.terms.concat(more.terms ?? []))],
    shorterThan: more.shorterThan ?? base.shorterThan,
    runTogether: more.runTogether ?? base.runTogether,
  };
}
