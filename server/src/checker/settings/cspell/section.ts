import type { Globs } from '../globs';
import type { SettingsSource } from '../source';
import type { KeyPath } from '../validate';
import type { CspellSection } from './schema';

/** The top of a cspell file, an override or an entry of `languageSettings`, with where it is written. */
export interface PlacedSection {
  readonly id: number;
  readonly kind: 'top' | 'override' | 'language';
  readonly values: CspellSection;
  readonly source: SettingsSource;
  readonly at: KeyPath;
  /** The file that was found in a folder: this one, or the one that led to it by imports. */
  readonly entry: string;
  readonly isPackaged: boolean;
  /** An override holds for these. */
  readonly files?: Globs;
  readonly languageSettings: readonly PlacedSection[];
  /** Tells the user of something at these keys that is passed over. */
  note(at: KeyPath, message: string): void;
}

/** Of a setting that does not add up. */
export function lastValue<Key extends keyof CspellSection>(
  sections: readonly PlacedSection[],
  key: Key,
): CspellSection[Key] {
  return sections.findLast(({ values }) => values[key] !== undefined)?.values[key];
}

/** The entries of `languageSettings` that hold for a file of some types, in the order in which cspell merges them. */
export function languageSections(
  sections: readonly PlacedSection[],
  types: () => string[],
  language = 'en',
): PlacedSection[] {
  const wanted = localesOf(language);
  const entries = sections
    .flatMap(({ languageSettings }) => languageSettings)
    .filter(({ values }) => {
      const locale = values.locale ?? values.local;
      return !locale || locale === '*' || localesOf(locale).some((each) => wanted.includes(each));
    });
  if (entries.length === 0) return [];
  return ['*', ...types()].flatMap((type) => entries.filter(({ values }) => takesIn(values.languageId, type)));
}

export function listOf(written: string | readonly string[]): string[] {
  const items = [written].flat().join().toLowerCase();
  return items.split(/[\s,;|]+/).filter(Boolean);
}

function localesOf(written: string | readonly string[]): string[] {
  return listOf(written).map((locale) => locale.replace(/[^a-z]/g, ''));
}

/** A list that only has types to leave out, as `!markdown`, takes in the others. */
function takesIn(languageId: string | readonly string[] | undefined, type: string): boolean {
  const ids = listOf(languageId ?? '*');
  return ids.includes('*') || ids.includes(type) || ids.every((id) => id.startsWith('!') && id !== `!${type}`);
}
