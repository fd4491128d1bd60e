import { join } from 'node:path';
import { readText } from '../files';
import type { BuildContext } from '../step';

/** Each word's pronunciations, as lists of phones without stress. */
export function readPronunciations(context: BuildContext): Map<string, string[][]> {
  const source = readText(join(context.source('cmu-pronouncing-dictionary'), 'index.js'));
  const pronunciations = new Map<string, string[][]>();
  for (const [, word, phones] of source.matchAll(/^ {2}"([a-z][a-z']*)(?:\(\d\))?": "([A-Z\d ]+)/gm)) {
    pronunciations.set(word, [...(pronunciations.get(word) ?? []), phones.trim().replace(/\d/g, '').split(' ')]);
  }
  return pronunciations;
}
