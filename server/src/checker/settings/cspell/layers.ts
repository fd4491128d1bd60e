import type { Layer } from '../config';
import { dialectOf } from '../dialects';
import { joinExemptions } from '../exemptions';
import { type SettingsOptions, applyOptions } from '../options';
import type { CspellComments, Settings } from '../settings';
import type { CspellDictionaries } from './dictionaries';
import { type NamedPatterns, cspellPatterns } from './patterns';
import { type PlacedSection, languageSections, lastValue } from './section';
import { withCspellLists } from './words';

/** The sections that hold for one file, in the order in which cspell merges them. */
export interface CspellScope {
  /** The tops of the files, then the overrides that match. */
  readonly general: readonly PlacedSection[];
  /** The entries of their `languageSettings` that match. */
  readonly byLanguage: readonly PlacedSection[];
  /** cspell's names for the type of the file. */
  types(): string[];
}

/** The sections are read as one, since each may use, or switch off, what another defines. */
export function scopeLayer(scope: CspellScope, dictionaries: CspellDictionaries): Layer {
  const sections = [...scope.general, ...scope.byLanguage];
  const comments: CspellComments = {
    patterns: namedPatterns(sections),
    extend(settings, locale, names) {
      const byLocale = locale === undefined ? [] : languageSections(scope.general, scope.types, locale);
      return withSections(settings, [...sections, ...byLocale], dictionaries, names);
    },
  };
  return {
    apply: (settings) => ({
      ...applyOptions(withSections(settings, sections, dictionaries), choicesOf(sections)),
      cspell: comments,
    }),
  };
}

/** The settings of some sections that replace those beneath them. */
export function choicesOf(sections: readonly PlacedSection[]): SettingsOptions {
  const enabled = lastValue(sections, 'enabled');
  const dialect = dialectOf(lastValue(sections, 'language'));
  if (enabled !== false && lastValue(sections, 'unknownWords') === 'report-flagged') {
    return { dialect, rules: { spelling: false, grammar: false, 'spelling/forbidden': true } };
  }
  return { dialect, rules: enabled === undefined ? undefined : { spelling: enabled, grammar: enabled } };
}

function withSections(
  base: Settings,
  repeating: readonly PlacedSection[],
  dictionaries: CspellDictionaries,
  moreDictionaries?: readonly string[],
): Settings {
  const sections = [...new Set(repeating.toReversed())].reverse();
  const named = namedPatterns(sections);
  const patternsOf = ({ source, at, values }: PlacedSection, key: 'ignoreRegExpList' | 'includeRegExpList'): RegExp[] =>
    source
      .attemptEach([...at, key], values[key], (written, at) =>
        cspellPatterns(written, named).map((pattern) => source.track(at, pattern)),
      )
      .flat();
  const including = sections.findLast(({ values }) => values.includeRegExpList?.length);
  const included = including && patternsOf(including, 'includeRegExpList');
  const switching = sections.findLast(({ values }) => values.enabled !== undefined);
  const withWords = withCspellLists(base, dictionaries.listsOf(sections, moreDictionaries));
  return {
    ...withWords,
    ignorePatterns: [...base.ignorePatterns, ...sections.flatMap((each) => patternsOf(each, 'ignoreRegExpList'))],
    exemptions: joinExemptions(withWords.exemptions, {
      // Off at the top, cspell is off for the project, and emend.json may still switch Emend on.
      wholeFile: switching?.values.enabled === false && switching.kind !== 'top',
      allOutside: included?.length ? included : undefined,
      shorterThan: lastValue(sections, 'minWordLength'),
      runTogether: lastValue(sections, 'allowCompoundWords'),
    }),
  };
}

function namedPatterns(sections: readonly PlacedSection[]): NamedPatterns {
  const definitions = sections.flatMap(({ values }) => values.patterns ?? []).flat();
  return new Map(definitions.map(({ name = '', pattern = [] }) => [name.toLowerCase(), [pattern].flat()]));
}
