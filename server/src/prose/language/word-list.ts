import { type WordPrior, type WordGraph, readWordGraph } from '../../automata';
import { hashText, type PackedFormat, PackedReader } from '../../core';
import { capitalise } from '../text/casing';
import type { Dialect } from '../options';
import { Postings } from './postings';
import { soundKey } from './sound-key';
import { WordFilter } from './word-filter';

export const WORD_LIST_PATH = 'spelling/words.bin';
export const WORD_LIST_FORMAT: PackedFormat = { tag: 'WORD', version: 1, description: 'word list' };

/** The dialects that spell a word so; the lowest bits of its traits. */
export const DIALECTS: Record<Dialect, number> = { american: 1, british: 2, canadian: 4, australian: 8, any: 15 };

/** What is known of a word, as bits. */
export const Trait = {
  /** Right in lower case. */
  word: 1 << 4,
  /** Right with a capital. */
  name: 1 << 5,
  /** Right in capitals. */
  acronym: 1 << 6,
  /** Right in technical writing. */
  jargon: 1 << 7,
  /** In large dictionaries only, and so often a slip for something else. */
  rareWord: 1 << 8,
  rareName: 1 << 9,
  /** Occurs in lower case in edited prose: at all, and several times. */
  seen: 1 << 10,
  seenOften: 1 << 11,
  /** Wrong, however often a document repeats it. */
  misspelling: 1 << 12,
  /** Far commoner in manuals than in other prose. */
  technical: 1 << 13,
} as const;

export const ACCEPTED = Trait.word | Trait.name | Trait.acronym | Trait.jargon;

/** Costs are stored as bytes, in steps of this many nats. */
export const COST_STEP = 1 / 8;
/** The stored cost of a word that is never suggested. */
export const NEVER = 0xff;

/** How a word relates to another that may have been meant. */
export const Relation = { slip: 0, homophone: 1, variant: 2 } as const;

export interface RelatedWord {
  readonly index: number;
  readonly relation: number;
  readonly cost: number;
}

/** A related word in one number: its index, then 2 bits of relation and 8 of cost. */
export function packRelated({ index, relation, cost }: RelatedWord): number {
  return index * 1024 + relation * 256 + Math.min(NEVER, Math.round(cost / COST_STEP));
}

export function hashSound(word: string): number {
  return hashText(soundKey(word)) >>> 0;
}

/** The built-in words, in lower case, with what is known of each. */
export class WordList {
  readonly graph: WordGraph;
  readonly traits: Uint16Array;
  /** What each word costs on its own, out of context. */
  readonly prior: WordPrior;
  private readonly related: Postings;
  private readonly bySound: Postings;
  private readonly obscure: WordFilter;
  /** The words that are written with capitals inside, such as "GitHub". */
  private readonly mixedCase: Map<string, string>;

  constructor(bytes: Uint8Array) {
    const file = new PackedReader(WORD_LIST_FORMAT, bytes, WORD_LIST_PATH);
    this.graph = readWordGraph(file);
    this.traits = file.next(Uint16Array);
    this.prior = { costs: file.next(Uint8Array), floors: file.next(Uint8Array), unit: COST_STEP };
    this.related = Postings.read(file);
    this.bySound = Postings.read(file);
    this.obscure = new WordFilter(file.next(Uint8Array));
    const mixed = file.nextText().split(' ');
    this.mixedCase = new Map(mixed.map((word) => [word.toLowerCase(), word]));
  }

  /** None if it is not listed. */
  traitsOf(key: string): number {
    const index = this.graph.indexOf(key);
    return index < 0 ? 0 : this.traits[index];
  }

  /** Whether only the very largest word lists hold it. */
  isObscure(key: string): boolean {
    return this.obscure.has(key);
  }

  /** The word with the capitals that it needs. */
  spelling(key: string, traits: number): string {
    if (traits & Trait.word) return key;
    const mixed = this.mixedCase.get(key);
    if (mixed !== undefined || traits & Trait.jargon) return mixed ?? key;
    return traits & Trait.name ? capitalise(key) : key.toUpperCase();
  }

  /** Other words that a writer may have meant by this one, likeliest first. */
  relatedTo(index: number): RelatedWord[] {
    return this.related.get(index).map((packed) => {
      return { index: packed >>> 10, relation: (packed >>> 8) & 3, cost: (packed & 0xff) * COST_STEP };
    });
  }

  /** The indices of the word's spellings in other dialects, nearest first. */
  variantsOf(index: number): number[] {
    return this.relatedTo(index).flatMap((related) => (related.relation === Relation.variant ? related.index : []));
  }

  /** The indices of common words with the same consonant sounds, commonest first. */
  soundingLike(word: string): number[] {
    return this.bySound.get(hashSound(word));
  }
}
