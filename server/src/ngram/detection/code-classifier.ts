import { hashText, mixHash, type PackedFormat, PackedReader } from '../../core';

/** The classes' ids, with spaces between them; the step of one weight; then a row of weights per feature, plus 128. */
export const CODE_CLASSIFIER_FORMAT: PackedFormat = { tag: 'CODE', version: 1, description: 'code classifier' };

export const FEATURE_BITS = 15;
export const ZERO_WEIGHT = 128;
/** The class of text in any natural language. */
export const PROSE = 'prose';

/** One way of reading a text as units, with the lengths of its n-grams. The seed keeps the views' hashes apart. */
interface View {
  readonly shortest: number;
  readonly longest: number;
  readonly seed: number;
}

const VIEWS = {
  characters: { shortest: 2, longest: 3, seed: 1 },
  outline: { shortest: 2, longest: 5, seed: 2 },
  words: { shortest: 1, longest: 2, seed: 3 },
} satisfies Record<string, View>;

/**
 * Tells programming languages from each other and from prose, by logistic regression on hashed n-grams. They share
 * too much for one model each to do it: what sets a language apart from the one that it extends is rare in both.
 */
export class CodeClassifier {
  readonly classes: readonly string[];
  private readonly step: number;
  private readonly weights: Uint8Array;

  constructor(bytes: Uint8Array, fileName: string) {
    const file = new PackedReader(CODE_CLASSIFIER_FORMAT, bytes, fileName);
    this.classes = file.nextText().split(' ');
    this.step = file.next(Float32Array)[0];
    this.weights = file.next(Uint8Array);
  }

  /** The log-odds of each class. */
  scores(text: string): number[] {
    const features = codeFeatures(text);
    const scale = this.step / Math.sqrt(features.length || 1);
    return this.classes.map((_, index) => {
      let sum = 0;
      for (const feature of features) sum += this.weights[feature * this.classes.length + index] - ZERO_WEIGHT;
      return sum * scale;
    });
  }
}

/** The distinct n-grams of the characters, of the outline left when names are blanked, and of the words and signs. */
export function codeFeatures(text: string): Uint16Array {
  const lines = `\n${text.trim()}\n`.replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? '\n' : ' '));
  const characters = lines.replace(/\d+/g, '0').replace(/[^\0-\x7F]/g, 'é');
  const words = characters.match(/[\wé]+| |[^]/g) ?? [];
  const features = new FeatureSet();
  features.addNgrams(Array.from(characters, hashText), VIEWS.characters);
  features.addNgrams(words.map(shapeOf).map(hashText), VIEWS.outline);
  features.addNgrams(words.filter((word) => word !== ' ').map(hashText), VIEWS.words);
  return Uint16Array.from(features.list);
}

/** A name becomes the name of its case style. */
function shapeOf(word: string): string {
  if (!/^[A-Za-z_é]/.test(word)) return word;
  if (/^[A-Z]/.test(word)) return /[a-z]/.test(word) ? 'Pascal' : 'UPPER';
  return word.includes('_') ? 'snake' : /[A-Z]/.test(word) ? 'camel' : 'lower';
}

class FeatureSet {
  readonly list: number[] = [];
  private readonly seen = new Int32Array(2 ** FEATURE_BITS / 32);

  addNgrams(units: readonly number[], { shortest, longest, seed }: View): void {
    for (let start = 0; start < units.length; start++) {
      let hash = seed;
      for (let length = 1; length <= longest && start + length <= units.length; length++) {
        hash = mixHash(hash, units[start + length - 1]);
        if (length >= shortest) this.add(hash >>> (32 - FEATURE_BITS));
      }
    }
  }

  private add(feature: number): void {
    if (this.seen[feature >> 5] & (1 << feature)) return;
    this.seen[feature >> 5] |= 1 << feature;
    this.list.push(feature);
  }
}
