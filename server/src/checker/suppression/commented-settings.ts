import { LineTable, RecentCache } from '../../core';
import { inlineList } from '../settings/cspell/dictionaries';
import { withCspellLists } from '../settings/cspell/words';
import { dialectOf } from '../settings/dialects';
import { applyOptions } from '../settings/options';
import type { Settings } from '../settings/settings';
import { readDirectives, valuesOf } from './directives';
import { keywordSearch } from './suppress';

const CHANGES_SETTINGS = /:[ \t]*(?:local|language|forbid|flag|dictionar)/i;
/** In characters of directives: each letter typed into one makes new settings. */
const CACHE_CAPACITY = 500;

const known = new WeakMap<Settings, RecentCache<Settings>>();

/**
 * The settings as a text's own `cspell:locale`, `cspell:forbid` and `cspell:dictionaries` change them. While those stay
 * the same, so does the object.
 */
export function commentedSettings(settings: Settings, text: string, keywords = keywordSearch()): Settings {
  if (!keywords.in(text).some(({ start, end }) => CHANGES_SETTINGS.test(text.slice(start, end)))) return settings;
  const directives = readDirectives(text, new LineTable(text));
  const locale = directives.findLast(({ action, values }) => action === 'locale' && values.length > 0)?.values.join();
  const [flagWords, dictionaries] = [valuesOf(directives, 'forbid'), valuesOf(directives, 'dictionaries')];
  if (locale === undefined && flagWords.length === 0 && dictionaries.length === 0) return settings;
  if (!known.has(settings)) known.set(settings, new RecentCache(CACHE_CAPACITY));
  return known.get(settings)!.get(JSON.stringify([locale, flagWords, dictionaries]), () => {
    const extended = settings.cspell?.extend(settings, locale, dictionaries) ?? settings;
    return applyOptions(withCspellLists(extended, [inlineList({ flagWords: [...flagWords] })]), {
      dialect: dialectOf(locale),
    });
  });
}
