import {
  type PackedArray,
  type PackedFormat,
  PackedReader,
  type UnsignedArray,
  narrowest,
  packArrays,
  packText,
} from '../core/packed-file';
import { MAX_ORDER, type NgramTable, type TableLevel } from './trie';
import { END, Vocabulary, packVocabulary } from './vocabulary';

const FORMAT: PackedFormat = { tag: 'NGRM', version: 1, description: 'n-gram model' };

const UNITS = ['word', 'character', 'token'] as const;
export type Unit = (typeof UNITS)[number];

/** A level of the trie that trie.ts describes, with each cost as a one-byte index into a codebook. */
export interface PackedLevel {
  readonly token: UnsignedArray;
  readonly cost: Uint8Array;
  readonly costs: Float32Array;
  readonly backoff: Uint8Array;
  readonly backoffs: Float32Array;
  /** A node's first child is its block's first child plus its own offset, which takes fewer bytes than the sum. */
  readonly blockChild: Uint32Array;
  readonly childOffset: UnsignedArray;
}

export interface ModelContents {
  readonly unit: Unit;
  readonly vocabulary: Vocabulary;
  readonly levels: readonly PackedLevel[];
}

const BLOCK_BITS = 5;
const CODEBOOK_SIZE = 256;
/** Stands for a probability of zero, so that sums of costs stay finite. */
const MAX_COST = 40;

export function firstChildOf(level: PackedLevel, node: number): number {
  return level.blockChild[node >> BLOCK_BITS] + level.childOffset[node];
}

export function packModel({ tokens, levels }: NgramTable, unit: Unit): Uint8Array {
  return packArrays(FORMAT, [packText(unit), ...packVocabulary(tokens), ...levels.flatMap(packLevel)]);
}

function packLevel({ token, probability, backoff, firstChild }: TableLevel, depth: number): PackedArray[] {
  const blockCount = Math.ceil(firstChild.length / 2 ** BLOCK_BITS);
  const blockChild = new Uint32Array(blockCount).map((_, block) => firstChild[block << BLOCK_BITS]);
  const childOffset = firstChild.map((child, node) => child - blockChild[node >> BLOCK_BITS]);
  // A unigram's token is its own index.
  const tokens = narrowest(depth === 0 ? [] : token);
  return [tokens, ...quantise(probability), ...quantise(backoff), blockChild, narrowest(childOffset)];
}

/** Bins are even in the square root of the cost, so the likely events, which recur most, are kept most exactly. */
function quantise(probabilities: Float32Array): [codes: Uint8Array, codebook: Float32Array] {
  const roots = probabilities.map((probability) => {
    const cost = Math.max(-MAX_COST, Math.min(MAX_COST, -Math.log(probability)));
    return Math.sign(cost) * Math.sqrt(Math.abs(cost));
  });
  const lowest = roots.reduce((least, root) => Math.min(least, root), Infinity);
  const highest = roots.reduce((most, root) => Math.max(most, root), -Infinity);
  const step = (highest - lowest) / (CODEBOOK_SIZE - 1) || 1;
  const codes = new Uint8Array(roots.length).map((_, at) => Math.round((roots[at] - lowest) / step));
  const sums = new Float64Array(CODEBOOK_SIZE);
  const sizes = new Float64Array(CODEBOOK_SIZE);
  codes.forEach((code, at) => {
    sums[code] += roots[at] * Math.abs(roots[at]);
    sizes[code]++;
  });
  return [codes, Float32Array.from(sums, (sum, code) => sum / (sizes[code] || 1))];
}

/** `verify` reads the whole file, to find any damage now: do that with files that users bring. */
export function readModel(bytes: Uint8Array, fileName: string, verify: boolean): ModelContents {
  const file = new PackedReader(FORMAT, bytes, fileName);
  if (verify) file.verifyChecksum();
  const unitName = file.nextText();
  const unit = UNITS.find((known) => known === unitName) ?? file.refuse('the file is damaged: it has no known unit');
  const vocabulary = new Vocabulary(file);
  const levels: PackedLevel[] = [];
  while (file.remaining > 0) {
    levels.push({
      token: file.nextUnsigned(),
      cost: file.next(Uint8Array),
      costs: file.next(Float32Array),
      backoff: file.next(Uint8Array),
      backoffs: file.next(Float32Array),
      blockChild: file.next(Uint32Array),
      childOffset: file.nextUnsigned(),
    });
  }
  const fits = levels.every((level, depth) => {
    const size = depth === 0 ? vocabulary.size : firstChildOf(levels[depth - 1], levels[depth - 1].cost.length);
    return level.cost.length === size;
  });
  if (!fits || vocabulary.size <= END || levels.length === 0 || levels.length > MAX_ORDER) {
    file.refuse('the file is damaged: its tables do not fit together');
  }
  return { unit, vocabulary, levels };
}

export function unpackModel({ vocabulary, levels }: ModelContents): NgramTable {
  const decode = (codes: Uint8Array, costs: Float32Array): Float32Array =>
    new Float32Array(codes.length).map((_, at) => (costs[codes[at]] > MAX_COST - 1 ? 0 : Math.exp(-costs[codes[at]])));
  return {
    tokens: Array.from({ length: vocabulary.size }, (_, id) => vocabulary.token(id)),
    levels: levels.map((level, depth) => ({
      token: new Uint32Array(level.cost.length).map((_, node) => (depth === 0 ? node : level.token[node])),
      probability: decode(level.cost, level.costs),
      backoff: decode(level.backoff, level.backoffs),
      firstChild: new Uint32Array(level.childOffset.length).map((_, node) => firstChildOf(level, node)),
    })),
  };
}
