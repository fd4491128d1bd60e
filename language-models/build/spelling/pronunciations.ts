import { join } from 'node:path';
import { append } from '../../../server/src/core/list-map';
import { readText } from '../files';

/** Each word's pronunciations, as lists of phones without stress, from the package cmu-pronouncing-dictionary. */
export function readPronunciations(folder: string): Map<string, string[][]> {
  const source = readText(join(folder, 'index.js'));
  const pronunciations = new Map<string, string[][]>();
  for (const [, word, phones] of source.matchAll(/^ {2}"([a-z][a-z']*)(?:\(\d\))?": "([A-Z\d ]+)/gm)) {
    append(pronunciations, word, phones.trim().replace(/\d/g, '').split(' '));
  }
  return pronunciations;
}
