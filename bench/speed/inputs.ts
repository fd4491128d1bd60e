import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** One huge file would decide the result by itself, and a change log is a list rather than prose. */
const MAX_FILE_WORDS = 8000;
const NOT_PROSE = /change|history|licen[cs]e|notice/i;

export interface InputOptions {
  text: string;
  words: number;
  treeWords: number;
  source: string[];
  documents: string[];
  workspace: string;
}

export function countWords(text: string): number {
  return text.match(/\S+/g)?.length ?? 0;
}

/** Real text for the benchmarks, written to a temporary folder. */
export class Inputs {
  private readonly folder = mkdtempSync(join(tmpdir(), 'emend-bench-'));
  private loaded: string[] | undefined;

  constructor(readonly options: InputOptions) {}

  /** Distinct Markdown texts in a fixed but arbitrary order, until they hold this many words or run out. */
  texts(words: number): string[] {
    return firstWords((this.loaded ??= this.load()), words);
  }

  /** One document of about this many words, cut at a heading. */
  document(words: number): string {
    const sections = this.texts(words)
      .join('\n\n')
      .split(/^(?=##+ )/m);
    return firstWords(sections, words).join('');
  }

  /** Up to `count` distinct plain sentences, each of `least` to `most` words. */
  sentences(least: number, most: number, count: number): string[] {
    const prose = this.texts(Infinity)
      .join('\n\n')
      .replace(/(?<=\S)\n(?=\w)/g, ' ');
    const sentence = new RegExp(`(?<=^|\\. )[A-Z][a-z]*(?:,? [A-Za-z']+){${least - 1},${most - 1}}\\.`, 'gm');
    return [...new Set(prose.match(sentence))].slice(0, count);
  }

  /** Gives a new folder that holds the texts, each in a subfolder as in a real tree. */
  write(texts: readonly string[]): string {
    const root = mkdtempSync(join(this.folder, 'tree-'));
    texts.forEach((text, number) => {
      mkdirSync(join(root, `${number}`));
      writeFileSync(join(root, `${number}`, 'README.md'), text);
    });
    return root;
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }

  private load(): string[] {
    const names = readdirSync(this.options.text, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && entry.name.endsWith('.md') && !NOT_PROSE.test(entry.name))
      .map((entry) => join(entry.parentPath, entry.name));
    const texts = names.map((name) => readFileSync(name, 'utf8')).filter((text) => countWords(text) <= MAX_FILE_WORDS);
    const byHash = new Map(texts.map((text) => [createHash('sha256').update(text).digest('hex'), text]));
    return [...byHash.keys()].sort().map((hash) => byHash.get(hash)!);
  }
}

function firstWords(texts: readonly string[], words: number): string[] {
  let count = 0;
  for (let left = words; left > 0 && count < texts.length; count++) left -= countWords(texts[count]);
  return texts.slice(0, count);
}
