import { PackedReader, narrowest, packArrays, packText, type PackedFormat, type UnsignedArray } from '../../core';
import { RESERVED_TOKENS, UNKNOWN, Vocabulary, packVocabulary } from '../../ngram';

export const WORD_TABLE_FILE = 'language-models/english-lexicon.bin';
const FORMAT: PackedFormat = { tag: 'LEXI', version: 1, description: 'English lexicon' };

/**
 * What the model knows of a word, as named amounts:
 * - `lemma:noun` and the like: how common it is as a lemma of that class;
 * - `tag:Verb` and the like: how often this very form was read as that token;
 * - `frame:clause` and the like: how often the verb took that frame;
 * - `use:head` and `use:bare`: how often the singular noun headed a phrase, and did so with no determiner;
 * - `is:name`, `is:person`, `is:thing`, `onset:vowel`, `onset:consonant`: present if true.
 */
export type WordFacts = Pick<ReadonlyMap<string, number>, 'get' | 'has'>;

const NO_FACTS: WordFacts = new Map();
/** An amount is stored in one byte, on a logarithmic scale. */
const STEPS_PER_NAT = 16;

export class WordTable {
  private readonly vocabulary: Vocabulary;
  private readonly codes: ReadonlyMap<string, number>;
  private readonly starts: UnsignedArray;
  /** Pairs of a name's code and an amount. */
  private readonly pairs: Uint8Array;

  constructor(bytes: Uint8Array) {
    const file = new PackedReader(FORMAT, bytes, WORD_TABLE_FILE);
    this.vocabulary = new Vocabulary(file);
    this.codes = new Map(
      file
        .nextText()
        .split('\n')
        .map((name, code) => [name, code]),
    );
    this.starts = file.nextUnsigned();
    this.pairs = file.next(Uint8Array);
  }

  factsOf(word: string): WordFacts {
    const id = this.vocabulary.id(word);
    if (id === UNKNOWN) return NO_FACTS;
    return new StoredFacts(this.codes, this.pairs, this.starts[id], this.starts[id + 1]);
  }
}

/** Reads a word's few pairs where they lie. */
class StoredFacts implements WordFacts {
  constructor(
    private readonly codes: ReadonlyMap<string, number>,
    private readonly pairs: Uint8Array,
    private readonly start: number,
    private readonly end: number,
  ) {}

  get(fact: string): number | undefined {
    const code = this.codes.get(fact);
    for (let at = this.start; at < this.end; at += 2) {
      if (this.pairs[at] === code) return Math.expm1(this.pairs[at + 1] / STEPS_PER_NAT);
    }
    return undefined;
  }

  has(fact: string): boolean {
    return this.get(fact) !== undefined;
  }
}

export function packWordTable(words: ReadonlyMap<string, ReadonlyMap<string, number>>): Uint8Array {
  const names = [...new Set([...words.values()].flatMap((facts) => [...facts.keys()]))].sort();
  const starts = [...RESERVED_TOKENS.map(() => 0), 0];
  const pairs: number[] = [];
  for (const facts of words.values()) {
    for (const [name, amount] of facts) {
      pairs.push(names.indexOf(name), Math.min(255, Math.ceil(Math.log1p(amount) * STEPS_PER_NAT)));
    }
    starts.push(pairs.length);
  }
  const vocabulary = packVocabulary([...RESERVED_TOKENS, ...words.keys()]);
  return packArrays(FORMAT, [...vocabulary, packText(names.join('\n')), narrowest(starts), Uint8Array.from(pairs)]);
}
