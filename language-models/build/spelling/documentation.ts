import { addTo } from '../../../server/src/core/list-map';
import { readText } from '../files';
import type { BuildContext } from '../step';

/** Code, link targets, addresses, tags and template fields. */
const NOT_PROSE = /(`+).*?\1|\]\([^)]*\)|\w+:\/\/\S+|<[^>]*>|\{[^}]*\}/g;
/** A word between spaces, with the punctuation and emphasis that prose puts round it. */
const PLAIN_WORD = /^["“([*_]*([A-Za-z]+(?:'[a-z]+)?)["”)\]*_.,;:!?]*$/;
/** Whoever drops the e of "parseable" chooses between two spellings. */
const OPTIONAL_E = /e(?=able$|y$)/;

interface DocumentationFix {
  readonly source: string;
  readonly text: string;
  readonly edits: readonly (readonly [start: number, end: number, text: string, kind: string])[];
}

/** How today's projects use words in their documentation, and which words their authors correct. */
export class Documentation {
  /** By the word in lower case. */
  readonly uses = new Map<string, number>();
  /** The projects that write a word just so. */
  readonly writers = new Map<string, Set<string>>();
  /** The projects that have respelt a word, by the word in lower case. */
  readonly correctors = new Map<string, Set<string>>();
  /** How often a word that is used is written in two instead, or with an apostrophe. */
  readonly usesApart = new Map<string, number>();

  constructor(context: BuildContext) {
    const lines = readText(context.training('doc-prose.tsv.gz')).split('\n');
    for (const line of lines) this.count(line.slice(0, line.indexOf('\t')), wordsOf(line));
    for (const line of lines) this.countApart(wordsOf(line.toLowerCase()));
    for (const line of readText(context.training('doc-fixes.jsonl.gz')).trimEnd().split('\n')) {
      this.noteFix(JSON.parse(line));
    }
  }

  private count(project: string, words: readonly string[]): void {
    for (const text of words.filter(Boolean)) {
      const key = text.toLowerCase();
      this.uses.set(key, (this.uses.get(key) ?? 0) + 1);
      addTo(this.writers, text, project);
    }
  }

  private countApart(words: readonly string[]): void {
    words.forEach((word, at) => {
      const joined = word.includes("'") ? word.replace("'", '') : word && words[at + 1] && word + words[at + 1];
      if (joined && this.uses.has(joined)) this.usesApart.set(joined, (this.usesApart.get(joined) ?? 0) + 1);
    });
  }

  private noteFix({ source, text, edits }: DocumentationFix): void {
    for (const [start, end, replacement, kind] of edits) {
      const key = text.slice(start, end).toLowerCase();
      const sameWord = [key, key.replace(OPTIONAL_E, '')].includes(replacement.toLowerCase());
      const isRespelt = ['non-word', 'apostrophe'].includes(kind) && !sameWord;
      if (isRespelt && /^[a-z]+$/.test(key)) addTo(this.correctors, key, source);
    }
  }
}

/** Whatever is no plain word leaves an empty string. */
function wordsOf(line: string): string[] {
  const paragraph = line.slice(line.indexOf('\t') + 1).replaceAll('’', "'");
  return paragraph
    .replace(NOT_PROSE, '=')
    .split(' ')
    .map((chunk) => PLAIN_WORD.exec(chunk)?.[1] ?? '');
}
