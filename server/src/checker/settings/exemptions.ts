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
  readonly shorterThan: number;
  /** Words that are written as one: "errormessage". */
  readonly runTogether: boolean;
}

export const NO_EXEMPTIONS: Exemptions = {
  wholeFile: false,
  patterns: [],
  linePatterns: [],
  lines: [],
  wordPatterns: [],
  namePatterns: [],
  names: [],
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
    shorterThan: more.shorterThan ?? base.shorterThan,
    runTogether: more.runTogether ?? base.runTogether,
  };
}
