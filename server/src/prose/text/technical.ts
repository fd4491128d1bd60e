import { anyOf } from '../../core';
import { opensSentence } from './abbreviations';

/** Signs that a run without spaces, less the punctuation round it, is meant for a machine. */
const TECHNICAL = anyOf(
  [
    /[_\\=<>{}[\]|^~@#$%*+`]/, // snake_case, operators, addresses, variables, format fields
    /^[./:-]|\/$/, // dot files, paths, flags, :emoji:
    /\/.*\/|::|[\p{L}\d]\(.*[(),]|\($/u, // paths, qualified names, calls
    /^(?:src|lib|bin|etc|usr|var|tmp|dev|dist|docs?|tests?|pkg|cmd|net|text|image|application|origin)\//,
    /[\d.-].*\/|\/.*[\d.-]/, // a slash is prose only between two plain words
    /\p{L}[:&?!][\p{Ll}\d]|\p{Lu}&|\d:\p{L}/u, // node:fs, R&D, a query
    /\d-\d+-\d|\d\.\d+\.\d/, // dates and versions
  ],
  'u',
);

const INNER_DOT = /\p{L}\.[\p{L}\d]|\d\.\p{L}/u;
const JOINED_SENTENCES = /^\p{L}[\p{Ll}'-]+\.(\p{Lu}[\p{Ll}']*)$/u;

/**
 * Whether `run` is a URL, an address, a path, a file name, a flag or a piece of code.
 * "end.The" is a missing space in a document, but "errors.As" is a name in a comment.
 */
export function isTechnical(run: string, inCode: boolean): boolean {
  if (TECHNICAL.test(run)) return true;
  if (!INNER_DOT.test(run)) return false;
  const second = inCode ? undefined : JOINED_SENTENCES.exec(run)?.[1];
  return second === undefined || !opensSentence(second);
}
