/** What the benchmarks share that plant typos in real text. */

/** The share of the words that can take a typo that get one. */
const RATE = 0.05;

/** One swap, dropped letter, doubled letter or wrong vowel. It may leave the word as it is. */
export function mistyped(word: string, random: () => number): string {
  const below = (limit: number) => Math.floor(random() * limit);
  const at = below(word.length - 1);
  const [before, letter, next, after] = [word.slice(0, at), word[at], word[at + 1], word.slice(at + 2)];
  const vowel = 'aeiou'[below(5)];
  return before + [next + letter, letter, letter + next + next, letter + vowel][below(4)] + after;
}

/** A typo goes into a word of five or more letters between two others, and occurs nowhere else in the text. */
export function planted(original: string, random: () => number, word = /(?<=\p{L} )\p{Ll}{5,}(?= \p{L})/gu) {
  const typos: { typo: string; meant: string }[] = [];
  const text = original.replace(word, (meant) => {
    const typo = random() < RATE ? mistyped(meant, random) : meant;
    if (typo === meant || original.includes(typo) || typos.some((other) => other.typo === typo)) return meant;
    typos.push({ typo, meant });
    return typo;
  });
  return { text, typos };
}

/** A finding and its first fix on one line, with the text round it. */
export function inContext(text: string, { rule, start, end, fixes }): string {
  const marked = `«${text.slice(start, end)}→${fixes[0]?.edits[0].text}»`;
  return `${rule} ${text.slice(Math.max(0, start - 40), start)}${marked}${text.slice(end, end + 25)}`.replace(
    /\s+/g,
    ' ',
  );
}
