/** A grammar as plain data, which loads many times faster than its text is read. Not a format that users store. */
import type { ErrorAction, Feature, Grammar, Production, Terminal } from './grammar';

type PatternJson = readonly [source: string, flags: string];

export interface GrammarJson extends Pick<Grammar, 'names' | 'start' | 'rules'> {
  readonly terminals: readonly (Omit<Terminal, 'pattern'> & { readonly pattern?: PatternJson })[];
  /** An error names its rule by its place in `rules`. */
  readonly productions: readonly (Omit<Production, 'error'> & {
    readonly error?: Omit<ErrorAction, 'rule'> & { readonly rule: number };
  })[];
  readonly hidden: readonly number[];
  readonly skip: readonly PatternJson[];
  readonly features: readonly (Omit<Feature, 'values'> & { readonly values: readonly [string, number][] })[];
}

export function grammarToJson(grammar: Grammar): GrammarJson {
  const plain = ({ source, flags }: RegExp): PatternJson => [source, flags];
  return {
    ...grammar,
    terminals: grammar.terminals.map((each) => ('pattern' in each ? { ...each, pattern: plain(each.pattern) } : each)),
    productions: grammar.productions.map(({ error, ...production }) =>
      error ? { ...production, error: { ...error, rule: grammar.rules.indexOf(error.rule) } } : production,
    ),
    hidden: [...grammar.hidden],
    skip: grammar.skip.map(plain),
    features: grammar.features.map((feature) => ({ ...feature, values: [...feature.values] })),
  };
}

export function grammarFromJson(plain: GrammarJson): Grammar {
  return {
    ...plain,
    terminals: plain.terminals.map(
      (each) => (each.pattern ? { ...each, pattern: new RegExp(...each.pattern) } : each) as Terminal,
    ),
    productions: plain.productions.map(({ left, right, cost, constraints, error, line }) => {
      return { left, right, cost, constraints, error: error && { ...error, rule: plain.rules[error.rule] }, line };
    }),
    hidden: new Set(plain.hidden),
    skip: plain.skip.map((pattern) => new RegExp(...pattern)),
    features: plain.features.map((feature) => ({ ...feature, values: new Map(feature.values) })),
  };
}
