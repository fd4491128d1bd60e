import { PackedReader, narrowest, packArrays, packText, type PackedFormat, type UnsignedArray } from '../../core/packed-file';
import { RESERVED_TOKENS, UNKNOWN, Vocabulary, packVocabulary } from '../../ngram/vocabulary';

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
export type WordFacts = ReadonlyMap<string, number>;

const NO_FACTS: WordFacts = new Map();
/** An amount is stored in one byte, on a logarithmic scale. */
const STEPS_PER_NAT = 16;

export class WordTable {
  private readonly vocabulary: Vocabulary;
  private readonly names: readonly string[];
  private readonly starts: UnsignedArray;
  /** Pairs of a name's index and an amount. */
  private readonly pairs: Uint8Array;

  constructor(bytes: Uint8Array) {
    const file = new PackedReader(FORMAT, bytes, WORD_TABLE_FILE);
    this.vocabulary = new Vocabulary(file);
    this.names = file.nextText().split('\n');
    this.starts = file.nextUnsigned();
    this.pairs = file.next(Uint8Array);
  }

  factsOf(word: string): WordFacts {
    const id = this.vocabulary.id(word);
    if (id === UNKNOWN) return NO_FACTS;
    const facts = new Map<string, number>();
    for (let at = this.starts[id]; at < this.starts[id + 1]; at += 2) {
      facts.set(this.names[this.pairs[at]], Math.expm1(this.pairs[at + 1] / STEPS_PER_NAT));
    }
    return facts;
  }
}

export function packWordTable(words: ReadonlyMap<string, WordFacts>): Uint8Array {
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
