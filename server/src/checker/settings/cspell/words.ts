import { joinExemptions } from '../exemptions';
import { applyOptions, readForbiddenWord } from '../options';
import type { Settings } from '../settings';
import type { CspellList } from './dictionaries';

/** Adds cspell's lists to settings. To cspell, a flagged word that has capitals is forbidden only as it is written. */
export function withCspellLists(settings: Settings, lists: readonly CspellList[]): Settings {
  const all = (key: Exclude<keyof CspellList, 'terms'>): string[] => lists.flatMap((list) => list[key]);
  const ignored = new Set(all('ignoreWords').map((word) => word.toLowerCase()));
  const wordOf = (entry: string): string => readForbiddenWord(entry)[0]?.[0] ?? '';
  const forbiddenWords = all('forbiddenWords').filter((entry) => !ignored.has(wordOf(entry).toLowerCase()));
  const words = all('words');
  const lowered = [...words, ...ignored].map((word) => word.toLowerCase());
  const ignoreWords = [...all('ignoreWords'), ...lowered];
  const { prose, ...rest } = applyOptions(settings, { words, ignoreWords, forbiddenWords });
  const cased = forbiddenWords.map(wordOf).filter((word) => word !== word.toLowerCase());
  const exemptions = joinExemptions(settings.exemptions, { terms: lists.flatMap(({ terms }) => terms ?? []) });
  return { ...rest, exemptions, prose: { ...prose, exactlyForbidden: [...prose.exactlyForbidden, ...cased] } };
}
