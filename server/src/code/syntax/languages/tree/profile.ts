/** What `grammars/<id>/syntax.json` holds: all that repair must know of a language beyond its grammar. */
export interface SyntaxProfile {
  /** Keywords that are names wherever they cannot be keywords. */
  readonly softKeywords: readonly string[];
  /** Keywords whose misspelling at the start of a line tree-sitter may take for a name. */
  readonly misspeltKeywords: readonly string[];
  /** Other mistakes that tree-sitter lets pass. */
  readonly oversights: readonly Oversight[];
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

/** Where `before` matches, directly inside a node of one of these types, `insert` is missing. */
export interface Oversight {
  readonly before: string;
  readonly within: readonly string[];
  readonly insert: string;
}
