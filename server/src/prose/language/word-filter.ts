import { hashText, mixHash } from '../../core';

/** With these, about one word in a hundred that was never added passes for one that was. */
const BITS_PER_WORD = 10;
const PROBES = 6;

/** A Bloom filter: a set of words that is far smaller than their list, and is now and then wrong about a stranger. */
export class WordFilter {
  constructor(readonly bits: Uint8Array) {}

  static of(words: ReadonlySet<string>): WordFilter {
    const filter = new WordFilter(new Uint8Array(Math.ceil((words.size * BITS_PER_WORD) / 8)));
    for (const word of words) {
      for (const bit of filter.bitsOf(word)) filter.bits[bit >>> 3] |= 1 << (bit & 7);
    }
    return filter;
  }

  has(word: string): boolean {
    return this.bitsOf(word).every((bit) => this.bits[bit >>> 3] & (1 << (bit & 7)));
  }

  private bitsOf(word: string): number[] {
    const hash = hashText(word);
    return Array.from({ length: PROBES }, (_, probe) => (mixHash(hash, probe) >>> 0) % (8 * this.bits.length));
  }
}
