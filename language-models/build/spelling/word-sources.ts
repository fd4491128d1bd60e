/**
 * Works out the word list, pronunciations and the costs of slips from public lists and documentation.
 * It must not know the grammar or the reader.
 */
import { basename, join } from 'node:path';
import { nearbyWords } from '../../../server/src/automata/levenshtein';
import { WordGraph } from '../../../server/src/automata/word-graph';
import { capitalise } from '../../../server/src/prose/text/casing';
import { ACCEPTED, DIALECTS, Trait } from '../../../server/src/prose/language/word-list';
import { filesUnder, readText } from '../files';
import type { BuildContext } from '../step';
import { DeveloperTerms } from './developer-terms';
import { readSynsets } from './wordnet';

export interface SourceWord {
  traits: number;
  /** The smallest SCOWL size that holds it. */
  size: number;
  /** How it is written, if neither in lower case nor as its traits say. */
  spelling?: string;
}

/** SCOWL's sizes up to the first are words; larger ones are too often slips to be taken on trust. */
const SCOWL = { accepted: 60, rare: 70, obscure: 80 };
const { american, british, canadian, australian } = DIALECTS;
const SCOWL_DIALECTS: Record<string, number> = { american, british, british_z: british, canadian, australian };
/** SCOWL lists every word with 's. These are contractions, and so words in their own right. */
const CONTRACTED = "it's he's she's that's there's here's what's who's where's how's let's".split(' ');
/** A word of the corpus is jargon if it is used this often, and is not dwarfed by a word one edit away. */
const JARGON = { minUses: 5, maxNeighbourRatio: 40, certainUses: 60, minLowerCaseShare: 0.25 };
const SEEN_OFTEN = 3;
/** The technical corpus is about three times the size of the general one. */
const TECHNICAL_RATIO = 20;
const LETTERS = /^\p{Script=Latin}+(?:'\p{Script=Latin}+)*$/u;

/** Every word that the list will hold, by its lower-case spelling. */
export class WordSources {
  readonly words = new Map<string, SourceWord>();
  /** Too many, and too seldom meant, to be listed. */
  readonly obscure = new Set<string>();
  /** The names of programs. */
  readonly tools = new Set<string>();

  constructor(private readonly context: BuildContext) {
    this.addScowl();
    for (const word of CONTRACTED) this.mark(word, Trait.word | DIALECTS.any);
    this.addSoftwareTerms();
    this.addWordNet();
    for (const word of wellKnownMisspellings()) this.words.set(word, { traits: Trait.misspelling, size: Infinity });
    const manuals = countWords(context.corpus('technical'));
    this.addCorpus(manuals);
    this.addDeveloperTerms(manuals);
    for (const word of this.words.values()) word.traits |= word.traits & DIALECTS.any ? 0 : DIALECTS.any;
  }

  /** For words that are spelt somewhere, but of which nothing else is known. */
  addRareNames(keys: Iterable<string>): void {
    for (const key of keys) {
      if (!this.words.has(key) && !key.includes("'")) this.mark(key, Trait.rareName | DIALECTS.any);
    }
  }

  private addScowl(): void {
    for (const path of filesUnder(this.context.source('scowl'), /\/dict\/scowl\/[^/]+\.\d+$/)) {
      const [, list, variant, size] = /^(.*?)_?(?:variant_(\d))?-.*\.(\d+)$/.exec(basename(path))!;
      if (Number(size) > SCOWL.obscure) continue;
      const accepted = Number(size) <= SCOWL.accepted && Number(variant ?? 0) <= 1;
      const dialects = list === '' ? american : (SCOWL_DIALECTS[list] ?? DIALECTS.any);
      for (const text of readText(path).split('\n')) {
        if (!LETTERS.test(text) || text.endsWith("'s")) continue;
        const isLower = text === text.toLowerCase();
        for (const form of new Set([text, withoutAccents(text)])) {
          if (Number(size) > SCOWL.rare) this.obscure.add(form.toLowerCase());
          else if (!accepted) this.mark(form, isLower ? Trait.rareWord : Trait.rareName);
          // Only lower-case words set the dialect: "Labour" is a name everywhere.
          else this.accept(form, isLower ? Trait.word | dialects : 0, variant ? SCOWL.accepted : Number(size));
        }
      }
    }
  }

  private addSoftwareTerms(): void {
    const linesOf = (folder: string, files: RegExp): string[] =>
      filesUnder(join(folder, 'dict'), files).flatMap((path) => readText(path).split('\n'));
    const terms = /(softwareTerms|software-tools|networkingTerms|webServices|computing-acronyms)\.txt/;
    for (const text of linesOf(this.context.source('@cspell/dict-software-terms'), terms)) {
      // Product names are often written in lower case. Identifiers are not words.
      if (LETTERS.test(text) && !/^\p{Ll}+\p{Lu}|'s$/u.test(text)) this.accept(text, Trait.jargon, Infinity);
    }
    for (const text of linesOf(this.context.source('@cspell/dict-software-terms'), /software-tools\.txt/)) {
      this.tools.add(text);
    }
    for (const text of linesOf(this.context.source('@cspell/dict-companies'), /companies\.txt$/)) {
      if (/^\p{Lu}\p{L}+$/u.test(text)) this.accept(text, 0, Infinity);
    }
  }

  private addWordNet(): void {
    for (const text of readSynsets(this.context).flat()) {
      if (/^[a-z]{4,}$/.test(text)) this.mark(text, Trait.rareWord);
    }
  }

  private addCorpus(manuals: ReadonlyMap<string, number>): void {
    const uses = new Map(manuals);
    const generalUses = countWords(this.context.corpus('general'));
    for (const [text, count] of uses) {
      const technical = count > TECHNICAL_RATIO * ((generalUses.get(text) ?? 0) + 1);
      if (technical && this.words.has(text)) this.mark(text, Trait.technical);
    }
    for (const [text, count] of generalUses) uses.set(text, (uses.get(text) ?? 0) + count);
    const plainWords = WordGraph.of([...this.words].flatMap(([key, { traits }]) => (traits & Trait.word ? key : [])));
    const standsOut = (key: string, count: number): boolean =>
      count >= JARGON.certainUses ||
      nearbyWords(plainWords, key, { maxCost: 1 }).every(
        ({ word }) => `${word}s` === key || (uses.get(word) ?? 0) < JARGON.maxNeighbourRatio * count,
      );
    for (const [text, count] of uses) {
      const key = text.toLowerCase();
      const traits = this.words.get(key)?.traits ?? 0;
      if (!/^[A-Za-z]{2,}$/.test(text) || traits & (Trait.word | Trait.misspelling)) continue;
      const established = count >= JARGON.minUses && standsOut(key, count);
      if (text === key) {
        const usual = count >= JARGON.minLowerCaseShare * (uses.get(capitalise(key)) ?? 0);
        const seen = count >= SEEN_OFTEN ? Trait.seen | Trait.seenOften : Trait.seen;
        this.mark(key, established && usual ? seen | Trait.jargon : seen);
      } else if (established && !(traits & ACCEPTED)) this.accept(text, 0, Infinity);
      else if (count > 1) this.mark(key, Trait.rareName);
    }
  }

  private addDeveloperTerms(manuals: ReadonlyMap<string, number>): void {
    const traitsOf = (key: string): number => this.words.get(key)?.traits ?? 0;
    const isRare = (key: string): boolean => this.obscure.has(key) || (traitsOf(key) & Trait.rareWord) !== 0;
    const developers = new DeveloperTerms(this.context, { traitsOf, isRare, isInManuals: (text) => manuals.has(text) });
    for (const word of developers.misspellings()) this.words.set(word, { traits: Trait.misspelling, size: Infinity });
    for (const text of developers.terms([...this.words.keys()])) {
      this.accept(text, text === text.toLowerCase() ? Trait.jargon : 0, Infinity);
    }
    for (const [key, word] of this.words) {
      if (word.traits & Trait.jargon && developers.isWidespread(key)) word.traits |= Trait.seen | Trait.seenOften;
    }
  }

  /** Accepts the word in its own case. */
  private accept(text: string, traits: number, size: number): void {
    const key = text.toLowerCase();
    const caseTrait = text === key ? 0 : text === text.toUpperCase() ? Trait.acronym : Trait.name;
    const word = this.mark(key, traits | caseTrait);
    word.size = Math.min(word.size, size);
    if (text !== key && (traits & Trait.jargon || (caseTrait === Trait.name && text !== capitalise(key)))) {
      word.spelling ??= text;
    }
  }

  private mark(text: string, traits: number): SourceWord {
    const key = text.toLowerCase();
    const word = this.words.get(key) ?? { traits: 0, size: Infinity };
    word.traits |= traits;
    this.words.set(key, word);
    return word;
  }
}

function countWords(sentences: readonly string[]): Map<string, number> {
  const uses = new Map<string, number>();
  for (const sentence of sentences) {
    for (const text of sentence.match(/[\p{L}']+/gu) ?? []) uses.set(text, (uses.get(text) ?? 0) + 1);
  }
  return uses;
}

function wellKnownMisspellings(): string[] {
  return readText(join(__dirname, 'misspellings.txt')).replace(/^#.*/gm, '').trim().split(/\s+/);
}

function withoutAccents(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '');
}
