import type { Category } from '../core';
import type { NgramModel } from '../ngram';

export type Dialect = 'any' | 'american' | 'british' | 'canadian' | 'australian';
export type Profile = 'typing' | 'ocr' | 'speech';

/** α, β and γ in cost = α·edit + β·grammar + γ·n-gram, as multiples of the fitted values. */
export interface Weights {
  readonly edit: number;
  readonly grammar: number;
  readonly ngram: number;
}

/** A word model of the user's own. */
export interface WeightedModel {
  readonly model: NgramModel;
  /** Its share of the mixture with the built-in model alone: above 0 and below 1. */
  readonly weight: number;
}

/** Immutable: caches are keyed on the object's identity. */
export interface ProseOptions {
  readonly dialect: Dialect;
  readonly profile: Profile;
  /** Scales every margin: above 1 reports more, below 1 less. */
  readonly sensitivity: number;
  /** Whether the neural reader is asked, where it can run. */
  readonly reader: boolean;
  readonly weights: Weights;
  readonly maxEditDistance: number;
  /** Accepted, with their capitalised and possessive forms, and offered as suggestions. */
  readonly words: readonly string[];
  /** Accepted but never suggested. */
  readonly ignoredWords: readonly string[];
  /** Always reported; each maps to the replacements to offer, which may be none. */
  readonly forbiddenWords: ReadonlyMap<string, readonly string[]>;
  /** Those of them that are forbidden only in the case that they are listed in. */
  readonly exactlyForbidden: readonly string[];
  /** Rules that the user switched on or off; the others keep their default. */
  readonly rules: ReadonlyMap<string, boolean>;
  /** Mixed with the built-in trigrams. */
  readonly models: readonly WeightedModel[];
}

export const DEFAULT_PROSE_OPTIONS: ProseOptions = {
  dialect: 'any',
  profile: 'typing',
  sensitivity: 1,
  reader: true,
  weights: { edit: 1, grammar: 1, ngram: 1 },
  maxEditDistance: 3,
  words: [],
  ignoredWords: [],
  forbiddenWords: new Map(),
  exactlyForbidden: [],
  rules: new Map(),
  models: [],
};

/** False when no rule of the category can be on. */
export function hasRulesOf(category: Category, { rules }: ProseOptions): boolean {
  return rules.get(category) !== false || [...rules].some(([id, on]) => on && id.startsWith(`${category}/`));
}
