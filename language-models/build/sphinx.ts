import { TableBuilder } from '../../server/src/ngram/table-builder';
import type { NgramTable } from '../../server/src/ngram/trie';
import { RESERVED_TOKENS, UNKNOWN } from '../../server/src/ngram/vocabulary';

const COUNTS_AT = 20;
const CODEBOOKS_AT = 36;
const CODEBOOK_BYTES = 4 * 65_536;
const UNIGRAM_BYTES = 12;
const PADDING_BYTES = 8;
const [WORD_BITS, CODE_BITS, POINTER_BITS] = [17, 16, 21];
const BIGRAM_BITS = WORD_BITS + 2 * CODE_BITS + POINTER_BITS;
const TRIGRAM_BITS = WORD_BITS + CODE_BITS;
const LOG_BASE = 1.0001;

/**
 * Reads CMU Sphinx's binary trigram model, keeping its `maxTokens` likeliest words. Like ours, its trie is reversed.
 * A unigram is probability, back-off and first bigram; the longer n-grams are bit-packed, with indices into codebooks.
 */
export function readSphinxModel(file: Buffer, maxTokens: number): NgramTable {
  const [unigrams, bigrams, trigrams] = [0, 4, 8].map((offset) => file.readUInt32LE(COUNTS_AT + offset));
  const unigramsAt = CODEBOOKS_AT + 3 * CODEBOOK_BYTES;
  const bigramsAt = unigramsAt + (unigrams + 1) * UNIGRAM_BYTES;
  const trigramsAt = bigramsAt + Math.ceil(((bigrams + 1) * BIGRAM_BITS) / 8) + PADDING_BYTES;
  const wordsAt = trigramsAt + Math.ceil(((trigrams + 1) * TRIGRAM_BITS) / 8) + PADDING_BYTES + 4;
  const words = file.toString('utf8', wordsAt).split('\0').slice(0, unigrams);

  const probabilityAt = (offset: number): number => LOG_BASE ** file.readFloatLE(offset);
  const bits = (start: number, bit: number, width: number): number =>
    (file.readUInt32LE(start + (bit >>> 3)) >>> (bit & 7)) & (2 ** width - 1);
  const coded = (codebook: number, start: number, bit: number): number =>
    probabilityAt(CODEBOOKS_AT + codebook * CODEBOOK_BYTES + 4 * bits(start, bit, CODE_BITS));
  const unigramProbability = words.map((_, word) => probabilityAt(unigramsAt + word * UNIGRAM_BYTES));
  const firstBigram = (word: number): number => file.readUInt32LE(unigramsAt + word * UNIGRAM_BYTES + 8);
  const firstTrigram = (bigram: number): number =>
    bits(bigramsAt, (bigram + 1) * BIGRAM_BITS - POINTER_BITS, POINTER_BITS);

  const likeliest = [...words.keys()].sort((a, b) => unigramProbability[b] - unigramProbability[a]);
  const tokens = [...new Set([...RESERVED_TOKENS, ...likeliest.map((word) => words[word])])].slice(0, maxTokens);
  const idsByToken = new Map(tokens.map((token, id) => [token, id]));
  const ids = words.map((word) => idsByToken.get(word) ?? UNKNOWN);

  const builder = new TableBuilder(3);
  const add = (ngram: number[], probability: number, backoff: number): void => {
    if (!ngram.includes(UNKNOWN)) builder.add(ngram, probability, backoff);
  };
  const dropped = unigramProbability.filter((_, word) => ids[word] === UNKNOWN);
  builder.add(
    [UNKNOWN],
    dropped.reduce((sum, probability) => sum + probability, 0),
    1,
  );
  ids.forEach((last, word) => {
    add([last], unigramProbability[word], probabilityAt(unigramsAt + word * UNIGRAM_BYTES + 4));
    for (let bigram = firstBigram(word); bigram < firstBigram(word + 1); bigram++) {
      const bit = bigram * BIGRAM_BITS;
      const middle = ids[bits(bigramsAt, bit, WORD_BITS)];
      add([middle, last], coded(0, bigramsAt, bit + WORD_BITS + CODE_BITS), coded(1, bigramsAt, bit + WORD_BITS));
      for (let trigram = firstTrigram(bigram); trigram < firstTrigram(bigram + 1); trigram++) {
        const first = ids[bits(trigramsAt, trigram * TRIGRAM_BITS, WORD_BITS)];
        add([first, middle, last], coded(2, trigramsAt, trigram * TRIGRAM_BITS + WORD_BITS), 1);
      }
    }
  });
  return builder.build(tokens);
}
