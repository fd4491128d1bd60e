import { lineBreakOf } from '../../core';
import { normalizeWord } from './options';

export interface UserWordList {
  readonly words: string[];
  readonly forbiddenWords: string[];
}

/** One word a line; `#` starts a comment. */
export function readWordList(text: string): UserWordList {
  return sortEntries(text.split(/[\r\n]+/).map((line) => line.replace(/(^|\s)#.*/, '')));
}

/** As in cspell, `!` forbids a word. Its marks for case and compounds, and Hunspell's flags, are dropped. */
export function sortEntries(entries: readonly string[]): UserWordList {
  const list: UserWordList = { words: [], forbiddenWords: [] };
  entries.forEach((written) => {
    const entry = written.trim();
    if (entry.startsWith('!')) list.forbiddenWords.push(entry.slice(1));
    else for (const word of entry.replace(/\/\w*$/, '').split(/[\s,;"~*+]+/)) if (word) list.words.push(word);
  });
  return list;
}

export function withWordAdded(text: string, word: string): string {
  if (readWordList(text).words.some((listed) => normalizeWord(listed) === word)) return text;
  const lineBreak = lineBreakOf(text);
  return text + (/(^|[\r\n])$/.test(text) ? '' : lineBreak) + word + lineBreak;
}
