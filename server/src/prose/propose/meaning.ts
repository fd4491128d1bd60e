/** Swapping two of these leaves a sound sentence that says something else. */
const CONTRASTS = [
  'can could may might must shall should will would',
  "can't cannot couldn't shouldn't won't wouldn't",
  'i you he she we they',
  'me him her us them',
  'my our your his her their',
  'here there',
  'is was',
  'are were',
  'do did',
  'does did',
  'this that',
  'these those',
  'and or',
  'man woman',
  'men women',
].map((words) => new Set(words.split(' ')));

const POLAR_PREFIX = /^(?:un|in|im|il|ir|dis|de|non|mis|re|en|ex|a)/;
const MIN_STEM_LENGTH = 4;

/** Whether putting one real word for another, both in lower case, could only be a change of mind: "obtrusive", "unobtrusive". */
export function changesMeaning(written: string, meant: string): boolean {
  if (CONTRASTS.some((words) => words.has(written) && words.has(meant))) return true;
  const [stem, other] = [written, meant].map((word) => word.replace(POLAR_PREFIX, ''));
  const isNegated = (plain: string, negated: string): boolean => negated.replace(/'?t$|n't$/, '') === plain;
  if (/n't$/.test(written) !== /n't$/.test(meant) && (isNegated(written, meant) || isNegated(meant, written))) {
    return true;
  }
  return (
    (stem === meant || other === written || (stem === other && written.slice(0, 2) !== meant.slice(0, 2))) &&
    Math.min(stem.length, other.length) >= MIN_STEM_LENGTH
  );
}
