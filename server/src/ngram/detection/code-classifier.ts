import { type PackedFormat, PackedReader } from '../../core/packed-file';

/** The classes' ids, with spaces between them; the step of one weight; then a row of weights per feature, plus 128. */
export const CODE_CLASSIFIER_FORMAT: PackedFormat = { tag: 'CODE', version: 1, description: 'code classifier' };

export const FEATURE_BITS = 15;
export const ZERO_WEIGHT = 128;
/** The class of text in any natural language. */
export const PROSE = 'prose';

/** The shortest and longest n-grams of each view of the text. */
const VIEWS = { characters: [1, 4], outline: [3, 7], words: [1, 2] } as const;

/**
 * Tells programming languages from each other and from prose, by logistic regression on hashed n-grams. They share
 * too much for one model each to do it: what sets TypeScript apart from JavaScript is rare in both.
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
  const characters = lines.replace(/\d+/g, '0').replace(/[\u0100-\uFFFF]/g, '\u0100');
  const outline = characters.replace(/[A-Za-z_\u00C0-\u0100][\w\u00C0-\u0100]*/g, shapeOf);
  const words = (characters.match(/\w+|[^\w ]/g) ?? []).map((word) => unitsOf(word).reduce(mix, 0));
  const features = new Set<number>();
  addNgrams(features, unitsOf(characters), VIEWS.characters, 1);
  addNgrams(features, unitsOf(outline), VIEWS.outline, 2);
  addNgrams(features, words, VIEWS.words, 3);
  return Uint16Array.from(features);
}

function shapeOf(name: string): string {
  if (/^[A-Z]/.test(name)) return /[a-z]/.test(name) ? 'A' : 'K';
  return name.includes('_') ? 's' : /[A-Z]/.test(name) ? 'c' : 'a';
}

function addNgrams(features: Set<number>, units: readonly number[], lengths: readonly number[], seed: number): void {
  const [shortest, longest] = lengths;
  for (let start = 0; start < units.length; start++) {
    let hash = mix(0, seed);
    for (let length = 1; length <= longest && start + length <= units.length; length++) {
      hash = mix(hash, units[start + length - 1]);
      if (length >= shortest) features.add(hash >>> (32 - FEATURE_BITS));
    }
  }
}

function unitsOf(text: string): number[] {
  const units: number[] = [];
  for (let at = 0; at < text.length; at++) units.push(text.charCodeAt(at));
  return units;
}

function mix(hash: number, unit: number): number {
  return Math.imul(hash ^ (hash >>> 15) ^ unit, 0x9e3779b1);
}

export function softmax(scores: readonly number[]): number[] {
  const best = Math.max(...scores);
  const odds = scores.map((score) => Math.exp(score - best));
  const total = odds.reduce((sum, value) => sum + value, 0);
  return odds.map((value) => value / total);
}
