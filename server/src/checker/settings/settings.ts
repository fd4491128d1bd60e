import type { Passage, Category, Problem, Rule } from '../../core';
import type { DetectionModel, NgramModel } from '../../ngram';
import { DEFAULT_PROSE_OPTIONS, hasRulesOf, type ProseOptions, THRESHOLDS } from '../../prose';
import type { Severity } from '../finding';
import type { NamedPatterns } from './cspell/patterns';
import { type Exemptions, NO_EXEMPTIONS } from './exemptions';

/** Everything that decides one file's findings. Immutable: caches are keyed on the object's identity. */
export interface Settings {
  readonly prose: ProseOptions;
  /** By rule id or category. */
  readonly severities: ReadonlyMap<string, Severity>;
  readonly ignorePatterns: readonly RegExp[];
  readonly exemptions: Exemptions;
  readonly cspell?: CspellComments;
  readonly comments: boolean;
  readonly strings: boolean;
  readonly identifiers: boolean;
  /** How many token edits a syntax repair may take. */
  readonly repairDistance: number;
  /** Wins over what the file's name suggests. */
  readonly language?: string;
  /** The user's own grammar, when the file is written in it. */
  readonly grammar?: { readonly path: string; readonly text: string };
  /** Added to language detection. */
  readonly detectionModels: readonly DetectionModel[];
  /** By ISO 639-1 code. */
  readonly dictionaries: ReadonlyMap<string, HunspellDictionary>;
}

/** What cspell's comments in a text can call on from its settings files. */
export interface CspellComments {
  readonly patterns: NamedPatterns;
  /** Adds what those hold for a locale, and the dictionaries of these names. */
  extend(settings: Settings, locale: string | undefined, dictionaries: readonly string[]): Settings;
}

export interface HunspellDictionary {
  /** Its .aff and .dic files. */
  readonly affixes: Uint8Array;
  readonly words: Uint8Array;
  /** Ranks its suggestions. */
  readonly model?: NgramModel;
}

export const DEFAULT_SETTINGS: Settings = {
  prose: DEFAULT_PROSE_OPTIONS,
  severities: new Map(),
  ignorePatterns: [],
  exemptions: NO_EXEMPTIONS,
  comments: true,
  strings: true,
  identifiers: true,
  repairDistance: 3,
  detectionModels: [],
  dictionaries: new Map(),
};

const DEFAULT_SEVERITIES: Record<Category, Severity> = {
  spelling: 'warning',
  grammar: 'warning',
  syntax: 'error',
  symbol: 'warning',
};

/** A rule's own switch wins. Its category's switch can turn it off, but cannot turn on a rule that is off by default. */
export function isEnabled(settings: Settings, rule: Rule): boolean {
  const { rules } = settings.prose;
  return rules.get(rule.id) ?? (rule.enabledByDefault && rules.get(rule.category) !== false);
}

/** False when no rule of the category can be on. */
export function isCategoryEnabled(settings: Settings, category: Category): boolean {
  return hasRulesOf(category, settings.prose);
}

export function isWanted({ kind }: Passage, { comments, strings }: Settings): boolean {
  return kind === 'comment' ? comments : kind !== 'string' || strings;
}

/** Lists and labels are often in small letters on purpose, so this rule is right too seldom for a warning. */
const HINTING_RULE = 'spelling/capital';

/** Unless the user has set one, a possible mistake is a hint and a likely one has its category's severity. */
export function severityOf(
  { severities }: Settings,
  { rule, category, confidence = 1 }: Pick<Problem, 'rule' | 'category' | 'confidence'>,
): Severity {
  return (
    severities.get(rule) ??
    severities.get(category) ??
    (confidence < THRESHOLDS.warning || rule === HINTING_RULE ? 'hint' : DEFAULT_SEVERITIES[category])
  );
}
