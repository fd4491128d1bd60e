/** What `grammars/<id>/syntax.json` holds: all that repair must know of a language beyond its grammar. */
export interface SyntaxProfile {
  /** Keywords that are names wherever they cannot be keywords. */
  readonly softKeywords: readonly string[];
  /** Keywords whose misspelling at the start of a line tree-sitter may take for a name. */
  readonly misspeltKeywords: readonly string[];
  /** Other mistakes that tree-sitter lets pass. */
  readonly errorPatterns: readonly ErrorPattern[];
  /** What is written in place of several tokens, or for one as several, with what is meant. */
  readonly respellings: Readonly<Record<string, string>>;
  /** The texts that a fenced block may have been cut from between. */
  readonly contexts: readonly (readonly [before: string, after: string])[];
  readonly hasPreprocessor?: boolean;
  /** Files that match are in a dialect that neither parser knows, and are not checked. */
  readonly dialect?: string;
  /** A fenced block that fails at one of these is in such a dialect, as TypeScript is often tagged `js`. */
  readonly dialectMarks?: readonly string[];
}

export interface ErrorPattern {
  /**
   * The error is at the end of its match: the group `written`, if there is one, or else a gap. A group `variable` must
   * be a variable of the file, and no macro.
   */
  readonly pattern: string;
  /** The smallest node round the error must be of one of these types. */
  readonly within: readonly string[];
  /** What belongs there, with `$group` for a group's text. */
  readonly meant: string;
  /** Patterns that the file must match, and must not, with the group `name` in place of `NAME`. */
  readonly when?: string;
  readonly unless?: string;
  readonly message?: string;
  readonly title?: string;
}
