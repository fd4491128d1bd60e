import { type PackedArray, type PackedReader, type UnsignedArray, narrowest } from '../core';
import { type TableLevel, findToken } from './trie';

/** Nodes and branches are indexed in blocks of 32. */
const BLOCK_BITS = 5;
const CODEBOOK_SIZE = 256;
/** Stands for a probability of zero, so that sums of costs stay finite. */
const MAX_COST = 40;

/**
 * A level of the trie that trie.ts describes, as the file holds it. A cost is a one-byte index into a codebook.
 * Most nodes have neither children nor a back-off; only the others, the branches, pay for those fields.
 */
export class PackedLevel {
  /** Empty for unigrams, where a node's number is its token. */
  private readonly tokens: UnsignedArray;
  private readonly costCodes: Uint8Array;
  private readonly costs: Float32Array;
  /** Two words per block of nodes: a bit for each that is a branch, then the number of branches before the block. */
  private readonly branches: Int32Array;
  private readonly backoffCodes: Uint8Array;
  private readonly backoffs: Float32Array;
  /** A branch's first child is its block's first child plus its own offset, which takes fewer bytes than the sum. */
  private readonly blockChildren: Uint32Array;
  private readonly childOffsets: UnsignedArray;

  constructor(file: PackedReader) {
    this.tokens = file.nextUnsigned();
    this.costCodes = file.next(Uint8Array);
    this.costs = file.next(Float32Array);
    this.branches = file.next(Int32Array);
    this.backoffCodes = file.next(Uint8Array);
    this.backoffs = file.next(Float32Array);
    this.blockChildren = file.next(Uint32Array);
    this.childOffsets = file.nextUnsigned();
  }

  get size(): number {
    return this.costCodes.length;
  }

  get childCount(): number {
    return this.firstChild(this.backoffCodes.length);
  }

  cost(node: number): number {
    return this.costs[this.costCodes[node]];
  }

  backoffCost(node: number): number {
    const branch = this.branchOf(node);
    return branch < 0 ? 0 : this.backoffs[this.backoffCodes[branch]];
  }

  /** The node of the next level that puts `token` in front of `node`, or -1. */
  child(node: number, token: number, next: PackedLevel): number {
    const branch = this.branchOf(node);
    return branch < 0 ? -1 : findToken(next.tokens, this.firstChild(branch), this.firstChild(branch + 1), token);
  }

  unpack(isLast: boolean): TableLevel {
    const { size, tokens } = this;
    const firstChild = new Uint32Array(isLast ? 0 : size + 1);
    for (let node = 1; node < firstChild.length; node++) {
      const branch = this.branchOf(node - 1);
      firstChild[node] = branch < 0 ? firstChild[node - 1] : this.firstChild(branch + 1);
    }
    const probability = (cost: number): number => (cost > MAX_COST - 1 ? 0 : Math.exp(-cost));
    return {
      token: new Uint32Array(size).map((_, node) => tokens[node] ?? node),
      probability: new Float32Array(size).map((_, node) => probability(this.cost(node))),
      backoff: new Float32Array(isLast ? 0 : size).map((_, node) => probability(this.backoffCost(node))),
      firstChild,
    };
  }

  private branchOf(node: number): number {
    const at = 2 * (node >> BLOCK_BITS);
    // A shift counts modulo 32, which here picks the node's bit within its block.
    const bit = 1 << node;
    return (this.branches[at] & bit) === 0 ? -1 : this.branches[at + 1] + countBits(this.branches[at] & (bit - 1));
  }

  private firstChild(branch: number): number {
    return this.blockChildren[branch >> BLOCK_BITS] + this.childOffsets[branch];
  }
}

export function packLevel({ token, probability, backoff, firstChild }: TableLevel, depth: number): PackedArray[] {
  const branchNodes = new Uint32Array(backoff.length)
    .map((_, node) => node)
    .filter((node) => backoff[node] !== 1 || firstChild[node] < firstChild[node + 1]);
  const branches = new Int32Array(2 * blockCount(backoff.length));
  branchNodes.forEach((node, branch) => {
    const at = 2 * (node >> BLOCK_BITS);
    if (branches[at] === 0) branches[at + 1] = branch;
    branches[at] |= 1 << node;
  });
  const children = new Uint32Array(branchNodes.length + 1).map(
    (_, branch) => firstChild[branchNodes[branch] ?? backoff.length] ?? 0,
  );
  const blockChildren = new Uint32Array(blockCount(children.length)).map((_, block) => children[block << BLOCK_BITS]);
  return [
    narrowest(depth === 0 ? [] : token),
    ...quantise(probability),
    branches,
    ...quantise(new Float32Array(branchNodes.length).map((_, branch) => backoff[branchNodes[branch]])),
    blockChildren,
    narrowest(children.map((child, branch) => child - blockChildren[branch >> BLOCK_BITS])),
  ];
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
  const sums = new Float64Array(codes.length === 0 ? 0 : CODEBOOK_SIZE);
  const sizes = new Float64Array(CODEBOOK_SIZE);
  codes.forEach((code, at) => {
    sums[code] += roots[at] * Math.abs(roots[at]);
    sizes[code]++;
  });
  return [codes, Float32Array.from(sums, (sum, code) => sum / (sizes[code] || 1))];
}

function blockCount(size: number): number {
  return Math.ceil(size / 2 ** BLOCK_BITS);
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
