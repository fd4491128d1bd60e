import { Workbench } from '../prose/workbench';

/** What it takes to tell a correction from a rewording. Words are in lower case. */
export interface WordKnowledge {
  isWord(word: string): boolean;
  areForms(word: string, other: string): boolean;
}

/** From the word list and the lexicon that are already built. */
export function shippedKnowledge(): WordKnowledge {
  const { dictionary, data } = new Workbench();
  const isFormOf = (word: string, other: string): boolean =>
    data
      .inflections()
      .of(other)
      .some(({ text }) => text === word);
  return {
    isWord: (word) => dictionary.lookUp(word).accepted,
    areForms: (word, other) => isFormOf(word, other) || isFormOf(other, word),
  };
}
