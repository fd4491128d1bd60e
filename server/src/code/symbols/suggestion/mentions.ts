import { lineFrom, lineStartAt } from '../../../core';
import type { FileScopes } from '../resolution/scopes';

const WORD = /[\p{L}_$][\p{L}\p{M}\p{N}_$]*/gu;

const wordsByFile = new WeakMap<FileScopes, ReadonlySet<string>>();

/** The words of a file's macros, and of its lines that did not parse. Any of them may be declared there. */
export function mentionedWords(file: FileScopes): ReadonlySet<string> {
  const known = wordsByFile.get(file);
  if (known) return known;
  const { text } = file.source;
  const pieces = file.mentions.map(({ start, end }) => text.slice(start, end));
  let covered = -1;
  for (const { start, end } of file.damage.toSorted((a, b) => a.start - b.start)) {
    if (end <= covered) continue;
    const from = start <= covered ? covered : lineStartAt(text, start);
    covered = lineFrom(text, end).end;
    pieces.push(text.slice(from, covered));
  }
  const words = new Set(pieces.join(' ').match(WORD));
  wordsByFile.set(file, words);
  return words;
}

const allWords = new WeakMap<FileScopes, ReadonlySet<string>>();

export function wordsOf(file: FileScopes): ReadonlySet<string> {
  if (!allWords.has(file)) allWords.set(file, new Set(file.source.text.match(WORD)));
  return allWords.get(file)!;
}

/** As a whole word, in code, comments or strings. */
export function timesWritten(name: string, text: string): number {
  return text.includes(name) ? text.split(patternFor('(?<![\\w$])NAME(?![\\w$])', name)).length - 1 : 0;
}

/** A regular expression in which `NAME` stands for a name. */
export function patternFor(template: string, name: string): RegExp {
  const escaped = name.replace(/[^\w]/g, (character) => (character < '\x80' ? `\\${character}` : character));
  return new RegExp(template.split('NAME').join(escaped), 'm');
}
