const PREFIX = /^(?:un|re|de|pre|non|sub|mis|over|under|auto|multi)(?=.{3})/;
const SUFFIX = /(?<=.{3})(?:ably|ability|able|ings?|ers?|ed|ness|less|ly|ish|y|s)$/;

export interface Derivation {
  readonly base: string;
  /** Empty where a prefix was added. */
  readonly suffix: string;
}

/** The ways in which a word would be a regular derivative, if their bases are words. */
export function possibleDerivations(key: string): Derivation[] {
  const prefixed = PREFIX.test(key) ? [{ base: key.replace(PREFIX, ''), suffix: '' }] : [];
  const suffix = SUFFIX.exec(key)?.[0];
  if (suffix === undefined) return prefixed;
  const stem = key.slice(0, -suffix.length);
  const stems = [stem, `${stem}e`, stem.slice(0, -1), stem.replace(/ie?$/, 'y')];
  const bases = [...new Set(stems)].filter((base) => spellings(base, suffix).includes(key));
  return [...prefixed, ...bases.map((base) => ({ base, suffix }))];
}

/** Both ways where English allows two, or where the stress decides. */
function spellings(base: string, suffix: string): string[] {
  if (/[^aeiou]y$/.test(base) && suffix[0] !== 'i') {
    return [`${base.slice(0, -1)}${suffix === 's' ? 'ie' : 'i'}${suffix}`];
  }
  if (suffix === 's') return [/(?:[sxz]|[cs]h)$/.test(base) ? `${base}es` : `${base}s`];
  if (suffix === 'ly' && base.endsWith('ic')) return [`${base}ally`];
  if (!/^[aeiy]/.test(suffix)) return [base + suffix];
  if (base.endsWith('e')) {
    const dropped = base.slice(0, -1) + suffix;
    if (suffix[0] === 'a' && /[cg]e$/.test(base)) return [base + suffix];
    return /^[ay]/.test(suffix) ? [dropped, base + suffix] : [dropped];
  }
  if (!/[^aeiou][aeiou][^aeiouwxy]$/.test(base)) return [base + suffix];
  const doubled = base + base.at(-1) + suffix;
  return /[aeiou].*[aeiou]/.test(base) ? [base + suffix, doubled] : [doubled];
}
