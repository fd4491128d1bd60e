import { NumberList } from './number-list';
import { type NgramTable, type TableLevel, findToken, forEachChild, radixSort } from './trie';

/** The n-grams of one length, in any order. */
class NgramList {
  readonly ids = new NumberList(Uint32Array);
  readonly probability = new NumberList(Float32Array);
  readonly backoff = new NumberList(Float32Array);
}

/** Marks an n-gram that is there only because a longer one needs it. It gets the probability that backing off gives. */
const IMPLIED = -1;

/** Makes a table of n-grams that come from elsewhere, in any order and perhaps pruned with no regard for our trie. */
export class TableBuilder {
  private readonly lists: NgramList[];

  constructor(order: number) {
    this.lists = Array.from({ length: order }, () => new NgramList());
  }

  /** Of an n-gram that is added twice, the first stands. */
  add(ids: ArrayLike<number>, probability: number, backoff: number): void {
    const list = this.lists[ids.length - 1];
    for (let at = 0; at < ids.length; at++) list.ids.push(ids[at]);
    list.probability.push(probability);
    list.backoff.push(backoff);
  }

  /** Every token must have been added as a unigram. */
  build(tokens: readonly string[]): NgramTable {
    const orders: Uint32Array[] = [];
    for (let depth = this.lists.length - 1; depth >= 0; depth--) {
      orders[depth] = this.distinctInTrieOrder(depth, tokens.length);
      if (depth < 2) continue;
      for (const entry of orders[depth]) {
        this.add(this.idsOf(depth, entry).subarray(1), IMPLIED, 1);
        this.add(this.idsOf(depth, entry).subarray(0, depth), IMPLIED, 1);
      }
    }
    const levels = orders.map((order, depth) => this.level(depth, order, orders[depth + 1]));
    for (let depth = 1; depth < levels.length; depth++) {
      const [shorter, { probability }] = [levels[depth - 1], levels[depth]];
      forEachChild(shorter, (node, parent) => {
        if (probability[node] !== IMPLIED) return;
        const context = nodeOf(levels, this.idsOf(depth, orders[depth][node]).subarray(0, depth));
        probability[node] = shorter.backoff[context] * shorter.probability[parent];
      });
    }
    return { tokens, levels };
  }

  private idsOf(depth: number, entry: number): Uint32Array {
    return this.lists[depth].ids.values.subarray(entry * (depth + 1), (entry + 1) * (depth + 1));
  }

  private distinctInTrieOrder(depth: number, tokenCount: number): Uint32Array {
    const length = depth + 1;
    const ids = this.lists[depth].ids.values;
    const fromEnd = (entry: number, back: number): number => ids[entry * length + depth - back];
    const order = radixSort(ids.length / length, length, tokenCount, fromEnd);
    return order.filter((entry, at) => at === 0 || !sameIds(ids, entry * length, ids, order[at - 1] * length, length));
  }

  private level(depth: number, order: Uint32Array, children: Uint32Array | undefined): TableLevel {
    const list = this.lists[depth];
    const ids = list.ids.values;
    const inOrder = (values: Float32Array): Float32Array => Float32Array.from(order, (entry) => values[entry]);
    return {
      token: order.map((entry) => ids[entry * (depth + 1)]),
      probability: inOrder(list.probability.values),
      backoff: children ? inOrder(list.backoff.values) : new Float32Array(),
      firstChild: children ? this.link(depth, order, children) : new Uint32Array(),
    };
  }

  private link(depth: number, parents: Uint32Array, children: Uint32Array): Uint32Array {
    const length = depth + 1;
    const [ids, childIds] = [this.lists[depth].ids.values, this.lists[depth + 1].ids.values];
    const isChild = (entry: number, parent: number): boolean =>
      sameIds(ids, parent * length, childIds, entry * (length + 1) + 1, length);
    const firstChild = new Uint32Array(parents.length + 1);
    let child = 0;
    parents.forEach((parent, node) => {
      while (child < children.length && isChild(children[child], parent)) child++;
      firstChild[node + 1] = child;
    });
    return firstChild;
  }
}

function sameIds(a: Uint32Array, aStart: number, b: Uint32Array, bStart: number, length: number): boolean {
  for (let at = 0; at < length; at++) if (a[aStart + at] !== b[bStart + at]) return false;
  return true;
}

function nodeOf(levels: readonly TableLevel[], ids: Uint32Array): number {
  let node = ids[ids.length - 1];
  for (let depth = 1; depth < ids.length; depth++) {
    const { firstChild } = levels[depth - 1];
    node = findToken(levels[depth].token, firstChild[node], firstChild[node + 1], ids[ids.length - 1 - depth]);
  }
  return node;
}
