import { anyOf } from '../../core';
import type { DirectiveMeaning } from './directive';

/** What other spelling and prose checkers are told to leave alone was written so on purpose. */
export const FOREIGN_KEYWORD = anyOf([
  /codespell:ignore(?:-next-line|-begin|-end)?|(?:spellchecker|typos): ?(?:off|on|ignore(?:-next-line|-line))\b/,
  /typos: ?ignore\b|vale(?<=(?:<!--|\/\*|\.\.) ?vale) (?:off|on)\b/,
  /nolint:[\w,]{0,80}misspell|noinspection SpellCheckingInspection|LocalWords:/,
]);

const SPELLING = ['spelling'];

const MEANINGS: readonly (readonly [RegExp, DirectiveMeaning])[] = [
  [/^vale off/i, { action: 'disable', values: ['spelling', 'grammar'] }],
  [/^vale on/i, { action: 'enable', values: ['spelling', 'grammar'] }],
  [/(?:off|-begin)$/i, { action: 'disable', values: SPELLING }],
  [/(?:: ?on|-end)$/i, { action: 'enable', values: SPELLING }],
  [/next-line$|^noinspection/i, { action: 'disable-next-line', values: SPELLING }],
];

/** `rest` follows the keyword, and `listed` are its words. */
export function readForeign(keyword: string, rest: string, listed: readonly string[]): DirectiveMeaning {
  if (/^LocalWords/i.test(keyword)) return { action: 'words', values: listed };
  const meaning = MEANINGS.find(([pattern]) => pattern.test(keyword))?.[1] ?? {
    action: 'disable-line',
    values: SPELLING,
  };
  const words = /^codespell:ignore(?:-next-line)?$/i.test(keyword) ? /^\s+(\w[\w,]*)/.exec(rest)?.[1] : undefined;
  return words ? { ...meaning, words: words.toLowerCase().split(',') } : meaning;
}
