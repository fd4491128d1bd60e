/** The spelling of regular English inflections. Where spelling alone cannot tell, each possible form is given. */

const CONSONANT_Y = /[^aeiou]y$/;
const SHORT_SYLLABLE = /(?:^|[^aeiou]|qu)[aeiou][^aeiouwxy]$/;
const ONE_SYLLABLE = /^(?:[^aeiou]|qu)*[aeiou][^aeiou]$/;

export function withS(stem: string): string[] {
  if (CONSONANT_Y.test(stem)) return [`${stem.slice(0, -1)}ies`];
  if (/(?:[sxz]|[cs]h)$/.test(stem)) return [`${stem}es`];
  return /[^aeiou]o$/.test(stem) ? [`${stem}s`, `${stem}es`] : [`${stem}s`];
}

export function withSuffix(stem: string, suffix: 'ed' | 'ing' | 'er' | 'est'): string[] {
  if (suffix === 'ing') {
    if (stem.endsWith('ie')) return [`${stem.slice(0, -2)}ying`];
    if (/[eoy]e$/.test(stem)) return [stem + suffix];
    if (/(?:ag|eu)e$/.test(stem)) return [stem.slice(0, -1) + suffix, stem + suffix];
  } else if (CONSONANT_Y.test(stem)) {
    return [`${stem.slice(0, -1)}i${suffix}`];
  }
  if (stem.endsWith('e')) return [stem.slice(0, -1) + suffix];
  if (stem.endsWith('ic') && (suffix === 'ed' || suffix === 'ing')) return [`${stem}k${suffix}`];
  if (!SHORT_SYLLABLE.test(stem)) return [stem + suffix];
  const doubled = stem + stem.at(-1) + suffix;
  // In longer words doubling depends on stress and on dialect: visited, committed, traveled or travelled.
  return ONE_SYLLABLE.test(stem) ? [doubled] : [stem + suffix, doubled];
}

/** Every stem that could give `word` with this suffix, whether or not it is a word. */
export function stemsOf(word: string, suffix: 's' | 'ed' | 'ing' | 'er' | 'est'): string[] {
  if (!word.endsWith(suffix) || word.length < suffix.length + 2) return [];
  const rest = word.slice(0, -suffix.length);
  const guesses = [
    rest,
    `${rest}e`,
    rest.slice(0, -1),
    `${rest.slice(0, -1)}y`,
    `${rest.slice(0, -1)}ie`,
    `${rest.slice(0, -2)}y`,
  ];
  const forms = (stem: string): string[] => (suffix === 's' ? withS(stem) : withSuffix(stem, suffix));
  return [...new Set(guesses)].filter((stem) => stem.length > 1 && forms(stem).includes(word));
}
