import type { Dialect } from '../../prose';

const DIALECTS = new Map<string, Dialect>([
  ['us', 'american'],
  ['gb', 'british'],
  ['ca', 'canadian'],
  ['au', 'australian'],
]);

/** Of a list of locales. A single regional English chooses its dialect; plain `en`, or several, accept them all. */
export function dialectOf(locales = ''): Dialect | undefined {
  const english = locales.toLowerCase().matchAll(/(?<![\w-])en(?:[-_]?(us|gb|ca|au))?(?![a-z])/g);
  const regions = new Set([...english].map(([, region]) => region));
  if (regions.size === 0) return undefined;
  return (regions.size === 1 && DIALECTS.get([...regions][0])) || 'any';
}
