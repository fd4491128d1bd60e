import type { ErrorRule, FixStep } from '../grammar';
import type { EcfgToken } from './tokens';

/** A grammar file as written, before names are resolved and EBNF is lowered. */
export interface Declarations {
  readonly tokens: TokenDeclaration[];
  readonly skip: RegExp[];
  readonly features: FeatureDeclaration[];
  readonly rules: { readonly name: EcfgToken; readonly rule: ErrorRule }[];
  readonly definitions: Definition[];
}

export interface TokenDeclaration {
  readonly name: EcfgToken;
  readonly pattern?: RegExp;
  readonly example?: string;
}

export interface FeatureDeclaration {
  readonly name: EcfgToken;
  readonly values: readonly EcfgToken[];
}

export interface Definition {
  readonly left: SymbolTerm;
  readonly alternatives: RuleAlternative[];
}

export interface RuleAlternative {
  readonly at: EcfgToken;
  readonly terms: readonly RuleTerm[];
  readonly probability?: number;
  readonly error?: {
    readonly rule: EcfgToken;
    readonly cost: number;
    readonly steps: readonly FixStep[];
    readonly message?: string;
  };
}

export type RuleTerm =
  | SymbolTerm
  | { readonly kind: 'group'; readonly at: EcfgToken; readonly alternatives: readonly RuleAlternative[] }
  | { readonly kind: '?' | '*' | '+'; readonly at: EcfgToken; readonly term: RuleTerm };

export interface SymbolTerm {
  readonly kind: 'symbol';
  /** A name or a literal. */
  readonly at: EcfgToken;
  /** A feature with no values is shared. */
  readonly features: readonly FeatureDeclaration[];
}
