/**
 * Makes the training files from their public origins. This file mines documentation from clones, keyed by project.
 * It must not know which model learns from them.
 */
import { extname } from 'node:path';
import { seededRandom, shuffled } from '../../../server/src/core/random';
import type { Clone } from './clone';
import { correctionsBetween } from './corrections';
import { paragraphsOf } from './paragraphs';
import type { WordKnowledge } from './word-knowledge';

/** So that no project drowns the rest. */
const MAX_WORDS_PER_PROJECT = 900_000;
const PROOFREADING = /typo|spell|gramma|proof-?read|copy-?edit/i;

export function proseLines(clones: ReadonlyMap<string, Clone>): string[] {
  const seen = new Set<string>();
  return [...clones].flatMap(([project, clone]) => {
    const paragraphs = Array.from(clone.documents(), ({ text }) => paragraphsOf(text)).flat();
    const lines: string[] = [];
    let words = 0;
    for (const paragraph of shuffled(paragraphs, seededRandom(1))) {
      if (seen.has(paragraph)) continue;
      words += paragraph.split(' ').length;
      if (words > MAX_WORDS_PER_PROJECT) break;
      seen.add(paragraph);
      lines.push(`${project}\t${paragraph}`);
    }
    return lines;
  });
}

export function fixLines(clones: ReadonlyMap<string, Clone>, knowledge: WordKnowledge): string[] {
  const lines = new Set<string>();
  for (const [source, clone] of clones) {
    for (const { path, subject, before, after } of clone.revisions()) {
      const suffix = extname(path) === '.rst' ? '.rst' : '.md';
      for (const correction of correctionsBetween(before, after, knowledge)) {
        lines.add(JSON.stringify({ source, suffix, ...correction, proofread: PROOFREADING.test(subject) }));
      }
    }
  }
  return [...lines];
}
