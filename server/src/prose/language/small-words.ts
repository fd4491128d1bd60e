import { wordSet } from '../../core';

export const ARTICLES = wordSet('a an the');
export const PREPOSITIONS = wordSet('about as at by for from in into of on to with');

/** What writers leave out. The reader knows each by its place in this list, so a change here needs a new reader. */
export const OMISSIONS: readonly string[] = [
  ...ARTICLES,
  ...PREPOSITIONS,
  ...wordSet('is are was were be been has have do does will can it that there you we they which and or if than up ,'),
];

/** What writers put in by mistake, or write for one another. */
export const SMALL_WORDS: ReadonlySet<string> = new Set([...OMISSIONS, ...wordSet('this then also your its so when')]);
