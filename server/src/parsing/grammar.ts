/**
 * A weighted context-free grammar with integer symbols: terminals are `0 … terminals.length - 1`, and nonterminals
 * follow them. EBNF has been lowered to plain productions.
 */
export interface Grammar {
  /** Every symbol's name. A literal is named with its double quotes. */
  readonly names: readonly string[];
  readonly terminals: readonly Terminal[];
  readonly start: number;
  readonly productions: readonly Production[];
  /** Nonterminals that a tree leaves out, showing their children in their place. */
  readonly hidden: ReadonlySet<number>;
  /** What may stand between tokens. */
  readonly skip: readonly RegExp[];
  readonly features: readonly Feature[];
  readonly rules: readonly ErrorRule[];
}

export type Terminal =
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'pattern'; readonly pattern: RegExp; readonly example?: string }
  /** Declared without a pattern: a tagger or a hand-built lexer supplies it. */
  | { readonly kind: 'external'; readonly example?: string };

export interface Production {
  readonly left: number;
  readonly right: readonly number[];
  /** Minus the natural logarithm of its probability, plus its error's cost. Never negative. */
  readonly cost: number;
  /** Absent where the production mentions no feature. */
  readonly constraints?: { readonly left: Constraint; readonly right: readonly Constraint[] };
  readonly error?: ErrorAction;
  /** In the grammar's file, from 1. */
  readonly line: number;
}

/** Each value of each feature has one bit in a 32-bit set; a set bit means that the value is still possible. */
export interface Feature {
  readonly name: string;
  readonly values: ReadonlyMap<string, number>;
  readonly mask: number;
}

export const ANY_FEATURES = -1;

export interface Constraint {
  /** The values that the symbol may have. */
  readonly allowed: number;
  /** The masks of the features that it shares with the production's other symbols. */
  readonly shared: number;
}

export interface ErrorRule {
  readonly id: string;
  readonly explanation: string;
  readonly example?: { readonly wrong: string; readonly right: string };
  /** Templates for a finding's message. The first whose slots can all be filled is used. */
  readonly messages: readonly string[];
  /** Read for the grammars that have it, and not used. */
  readonly margin: number;
  readonly enabledByDefault: boolean;
}

export interface ErrorAction {
  readonly rule: ErrorRule;
  readonly cost: number;
  readonly steps: readonly FixStep[];
  /** A template that goes before the rule's own. */
  readonly message?: string;
}

/** `child` indexes the production's right side. */
export type FixStep =
  | { readonly kind: 'replace' | 'insert-before' | 'insert-after'; readonly child: number; readonly text: string }
  | { readonly kind: 'delete'; readonly child: number }
  /** Asks the language's morphology for another form of the child's word. */
  | { readonly kind: 'inflect'; readonly child: number; readonly form: string };
