import type { Dialect, Profile, Weights } from '../../prose';
import type { Severity } from '../finding';
import { compilePattern } from './patterns';
import type { Settings } from './settings';

const SENSITIVITY_STEPS = { low: 0.5, normal: 1, high: 2 };

/** The settings that name no file, as users write them. `emend.schema.json` describes each. */
export interface SettingsOptions {
  readonly dialect?: Dialect;
  readonly profile?: Profile;
  /** A step, or a number from 0.1 to 10. */
  readonly sensitivity?: keyof typeof SENSITIVITY_STEPS | number;
  readonly reader?: boolean;
  /** By rule id or category. */
  readonly rules?: Readonly<Record<string, Severity | 'on' | 'off' | boolean>>;
  readonly words?: readonly string[];
  readonly ignoreWords?: readonly string[];
  /** `word`, or `word->replacement, another`. */
  readonly forbiddenWords?: readonly string[];
  /** Regular expressions: `source` or `/source/flags`. */
  readonly ignorePatterns?: readonly string[];
  readonly weights?: Partial<Weights>;
  readonly maxEditDistance?: number;
  readonly repairDistance?: number;
  readonly comments?: boolean;
  readonly strings?: boolean;
  readonly identifiers?: boolean;
}

/** Lays valid options over settings. Lists add up; any other value replaces the one beneath it. */
export function applyOptions(base: Settings, options: SettingsOptions): Settings {
  const { prose } = base;
  const sensitivity = options.sensitivity ?? prose.sensitivity;
  const rules = new Map(prose.rules);
  const severities = new Map(base.severities);
  const forbidden = (options.forbiddenWords ?? []).flatMap(readForbiddenWord);
  const inAnyCase = new Set(forbidden.map(([word]) => word));
  for (const [id, level] of Object.entries(options.rules ?? {})) {
    rules.set(id, level !== 'off' && level !== false);
    if (typeof level === 'string' && level !== 'on' && level !== 'off') severities.set(id, level);
  }
  return {
    ...base,
    prose: {
      ...prose,
      dialect: options.dialect ?? prose.dialect,
      profile: options.profile ?? prose.profile,
      sensitivity: typeof sensitivity === 'string' ? SENSITIVITY_STEPS[sensitivity] : sensitivity,
      reader: options.reader ?? prose.reader,
      weights: { ...prose.weights, ...options.weights },
      maxEditDistance: options.maxEditDistance ?? prose.maxEditDistance,
      words: withWords(prose.words, options.words),
      ignoredWords: withWords(prose.ignoredWords, options.ignoreWords),
      forbiddenWords: new Map([...prose.forbiddenWords, ...forbidden]),
      exactlyForbidden: prose.exactlyForbidden.filter((word) => !inAnyCase.has(word)),
      rules,
    },
    severities,
    ignorePatterns: [...base.ignorePatterns, ...(options.ignorePatterns ?? []).map(compilePattern)],
    comments: options.comments ?? base.comments,
    strings: options.strings ?? base.strings,
    identifiers: options.identifiers ?? base.identifiers,
    repairDistance: options.repairDistance ?? base.repairDistance,
  };
}

/** The form in which the tokenizer gives a word. */
export function normalizeWord(word: string): string {
  return word.trim().normalize('NFC').replaceAll('’', "'");
}

function withWords(words: readonly string[], more: readonly string[] = []): readonly string[] {
  return more.length === 0 ? words : [...new Set([...words, ...more.map(normalizeWord).filter(Boolean)])];
}

export function readForbiddenWord(entry: string): [string, string[]][] {
  const [word, replacements = ''] = entry.split(/->|:/, 2);
  return word.trim() ? [[normalizeWord(word), replacements.split(',').map(normalizeWord).filter(Boolean)]] : [];
}
