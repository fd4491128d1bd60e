import { type ProseOptions, type Dictionary, isSlipInName, type Speller, Trait } from '../../prose';

/**
 * Whether a lower-case word stays wrong however many names hold it. A coinage changes letters (`pydantic`,
 * `locfile`), while a slip swaps or doubles those of the word that was meant (`calcualte`, `mesage`).
 */
export function isPlainMisspelling(word: string, speller: Speller, options: ProseOptions): boolean {
  const dictionary = speller.dictionary(options);
  if (dictionary.list.traitsOf(word) & Trait.misspelling || lacksApostrophe(word, dictionary)) return true;
  const meant = speller.confidentTypo(word, options).at(0);
  return meant !== undefined && hasLettersOf(word, meant) && isSlipInName(word, meant, dictionary);
}

/** Names and addresses cannot hold an apostrophe, so their `doesnt` says nothing of prose. */
export function lacksApostrophe(word: string, { list }: Dictionary): boolean {
  return [1, 2].some((ending) => list.traitsOf(`${word.slice(0, -ending)}'${word.slice(-ending)}`) & Trait.word);
}

function hasLettersOf(word: string, other: string): boolean {
  const sorted = (text: string): string => [...text].sort().join('');
  const undoubled = (text: string): string => text.replace(/(.)\1+/g, '$1');
  return sorted(word) === sorted(other) || undoubled(word) === undoubled(other);
}
