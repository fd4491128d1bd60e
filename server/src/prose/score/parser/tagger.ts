import { hashText, PackedReader, packArrays, type PackedFormat } from '../../../core';
import type { Grammar } from '../../../parsing';
import { shapeOf } from '../../text/casing';
import type { LexicalEntry } from './lexicon';
import type { Word } from '../../text/words';

export const TAGGER_FILE = 'language-models/english-tagger.bin';
const FORMAT: PackedFormat = { tag: 'TAGS', version: 1, description: 'English tagger' };

export const WEIGHT_BITS = 20;
export const CONTEXT_FEATURES = 20;
/** A weight is stored in one byte: 128 is zero. */
const STEPS_PER_NAT = 32;
/** A tag this much less likely than the word's best is not among its usual ones. */
const USUAL_TAG_RANGE = 3.5;

/** Hashes of what a word shows, at these indexes. */
type Clues = readonly number[];
const [WORD, USUAL_TAGS, BEST_TAG, ENDING, SHAPE] = [0, 1, 2, 3, 4];
const BEYOND: Clues = [1, 2, 3, 4, 5];

/**
 * The probability of each of a word's tags, given the two words on either side: a log-linear model over hashed
 * features, on top of the lexicon's prior. An edit therefore changes the tags of nearby words only.
 */
export class Tagger {
  private readonly weights: Uint8Array;
  /** By terminal: a hash of its name, so that the model outlives a renumbering of the grammar. */
  private readonly tagHashes: Int32Array;
  private readonly features = new Int32Array(CONTEXT_FEATURES);

  constructor(bytes: Uint8Array, grammar: Grammar) {
    this.weights = new PackedReader(FORMAT, bytes, TAGGER_FILE).next(Uint8Array);
    this.tagHashes = Int32Array.from(grammar.terminals, (_, terminal) => hashText(grammar.names[terminal]));
  }

  clues(word: Word, entry: LexicalEntry): Clues {
    if (entry.clues) return entry.clues;
    const best = entry.tags.reduce((likeliest, tag) => (tag.prior > likeliest.prior ? tag : likeliest));
    const usual = entry.tags.filter(({ prior }) => prior > best.prior - USUAL_TAG_RANGE);
    const spelt = word.kind === 'word' || word.kind === 'punctuation';
    const inflection =
      word.kind === 'word' ? (/(?:ing|ed|[^s]s)$/.exec(entry.lower)?.[0].replace(/^.s$/, 's') ?? '') : '';
    return (entry.clues = [
      hashText(spelt ? entry.lower : word.kind),
      usual.reduce((sum, { terminal }) => (sum + this.tagHashes[terminal]) | 0, hashText(inflection)),
      this.tagHashes[best.terminal] ^ hashText(inflection),
      hashText(spelt ? entry.lower.slice(-3) : ''),
      hashText(
        `${word.kind} ${shapeOf(word.text)} ${word.isFirst && word.kind === 'word'} ${entry.isKnown} ${word.text.includes('-')}`,
      ),
    ]);
  }

  /** The hashed features of a word that stands between `before` and `after` in `sentence`. Overwritten by the next call. */
  featuresOf(word: Clues, sentence: readonly Clues[], before: number, after: number): Int32Array {
    const { features } = this;
    const left = before >= 0 ? sentence[before] : BEYOND;
    const farLeft = before >= 1 ? sentence[before - 1] : BEYOND;
    const right = after < sentence.length ? sentence[after] : BEYOND;
    const farRight = after + 1 < sentence.length ? sentence[after + 1] : BEYOND;
    features[0] = mix(0, word[WORD], 0, 0);
    features[1] = mix(1, left[WORD], 0, 0);
    features[2] = mix(2, right[WORD], 0, 0);
    features[3] = mix(3, farLeft[WORD], left[BEST_TAG], 0);
    features[4] = mix(4, farRight[WORD], right[BEST_TAG], 0);
    features[5] = mix(5, left[WORD], word[WORD], 0);
    features[6] = mix(6, word[WORD], right[WORD], 0);
    features[7] = mix(7, left[USUAL_TAGS], word[USUAL_TAGS], 0);
    features[8] = mix(8, word[USUAL_TAGS], right[USUAL_TAGS], 0);
    features[9] = mix(9, left[BEST_TAG], right[BEST_TAG], 0);
    features[10] = mix(10, farLeft[BEST_TAG], left[BEST_TAG], 0);
    features[11] = mix(11, right[BEST_TAG], farRight[BEST_TAG], 0);
    features[12] = mix(12, left[BEST_TAG], word[WORD], 0);
    features[13] = mix(13, word[WORD], right[BEST_TAG], 0);
    features[14] = mix(14, word[ENDING], word[SHAPE], 0);
    features[15] = mix(15, left[SHAPE], word[SHAPE], right[SHAPE]);
    features[16] = mix(16, left[BEST_TAG], word[BEST_TAG], right[BEST_TAG]);
    features[17] = mix(17, left[WORD], word[BEST_TAG], 0);
    features[18] = mix(18, word[BEST_TAG], right[WORD], 0);
    features[19] = mix(19, word[WORD], right[BEST_TAG], farRight[BEST_TAG]);
    return features;
  }

  /** Where the weight of a feature for a tag is kept. One feature's weights lie close together. */
  slot(feature: number, terminal: number): number {
    return feature ^ (this.tagHashes[terminal] & 0xff);
  }

  /** Minus the logarithm of each tag's probability. */
  costs({ tags }: LexicalEntry, features: Int32Array): number[] {
    const scores: number[] = [];
    let total = 0;
    for (const { terminal, prior } of tags) {
      let sum = -128 * CONTEXT_FEATURES;
      for (let index = 0; index < CONTEXT_FEATURES; index++) sum += this.weights[this.slot(features[index], terminal)];
      const score = prior + sum / STEPS_PER_NAT;
      scores.push(score);
      total += Math.exp(score);
    }
    const normaliser = Math.log(total);
    for (let index = 0; index < scores.length; index++) scores[index] = normaliser - scores[index];
    return scores;
  }
}

export function packTagger(weights: Float32Array): Uint8Array {
  const clamped = Uint8ClampedArray.from(weights, (weight) => 128 + weight * STEPS_PER_NAT);
  return packArrays(FORMAT, [new Uint8Array(clamped.buffer)]);
}

function mix(template: number, a: number, b: number, c: number): number {
  const mixed = Math.imul(Math.imul(Math.imul(a + template, 0x9e3779b1) ^ b, 0x85ebca6b) ^ c, 0xc2b2ae35);
  return Math.imul(mixed ^ (mixed >>> 16), 0x27d4eb2f) >>> (32 - WEIGHT_BITS);
}
