import { type ModelContents, type Unit, readModel } from './model-file';
import type { PackedLevel } from './packed-level';
import { END, START, type Vocabulary } from './vocabulary';

/** A packed back-off model over words, characters or code tokens. Costs are negative natural logarithms. */
export class NgramModel implements ModelContents {
  readonly unit: Unit;
  readonly order: number;
  readonly vocabulary: Vocabulary;
  readonly levels: readonly PackedLevel[];
  private readonly trigram = new Int32Array(3);

  constructor(
    readonly bytes: Uint8Array,
    fileName: string,
    { verify = false } = {},
  ) {
    const contents = readModel(bytes, fileName, verify);
    this.unit = contents.unit;
    this.vocabulary = contents.vocabulary;
    this.levels = contents.levels;
    this.order = contents.levels.length;
  }

  /** Of `ids[at]` after the ids before it. */
  cost(ids: ArrayLike<number>, at: number): number {
    const { levels } = this;
    const longest = Math.min(levels.length - 1, at);
    let node = ids[at];
    let matched = 0;
    while (matched < longest) {
      const child = levels[matched].child(node, ids[at - matched - 1], levels[matched + 1]);
      if (child < 0) break;
      node = child;
      matched++;
    }
    let cost = levels[matched].cost(node);
    if (matched === longest) return cost;

    // Each context that is longer than the match, and known, charges its back-off.
    let context = ids[at - 1];
    for (let depth = 0; context >= 0; depth++) {
      if (depth >= matched) cost += levels[depth].backoffCost(context);
      context = depth + 1 < longest ? levels[depth].child(context, ids[at - depth - 2], levels[depth + 1]) : -1;
    }
    return cost;
  }

  /** Of `w` after `u` and `v`. */
  trigramCost(u: number, v: number, w: number): number {
    const { trigram } = this;
    trigram[0] = u;
    trigram[1] = v;
    trigram[2] = w;
    return this.cost(trigram, 2);
  }

  /** What a token pays for not having been seen after `u` and `v`; -Infinity if that pair was itself never seen. */
  pairBackoffCost(u: number, v: number): number {
    const pair = this.order < 3 ? -1 : this.levels[0].child(v, u, this.levels[1]);
    return pair < 0 ? -Infinity : this.levels[1].backoffCost(pair);
  }

  /** Without any context. */
  unigramCost(id: number): number {
    return this.levels[0].cost(id);
  }

  /** Of a whole sentence, its end included. */
  sentenceCost(tokens: Iterable<string>): number {
    const ids = [START, ...Array.from(tokens, (token) => this.vocabulary.id(token)), END];
    let cost = 0;
    for (let at = 1; at < ids.length; at++) cost += this.cost(ids, at);
    return cost;
  }
}
