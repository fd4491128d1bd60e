import type { CountLevel } from '../../server/src/ngram/counting';
import { forEachChild } from '../../server/src/ngram/trie';
import { RESERVED_TOKENS } from '../../server/src/ngram/vocabulary';

const PASSES = 8;
const RESERVED = RESERVED_TOKENS.length;
const TABULATED_COUNTS = 1 << 20;
const X_LOG_X = new Float64Array(TABULATED_COUNTS).map((_, count) => (count === 0 ? 0 : count * Math.log(count)));

/** Each token's neighbours on one side, as pairs of token and count. */
type Neighbours = number[][];

/**
 * Groups tokens that keep the same company, by the exchange algorithm: each in turn moves to the class that makes the
 * class bigrams likeliest. Ids must be in order of frequency; each reserved token keeps a class to itself.
 */
export function clusterTokens([unigrams, bigrams]: readonly CountLevel[], classCount: number): Uint16Array {
  const before: Neighbours = Array.from(unigrams.token, () => []);
  const after: Neighbours = Array.from(unigrams.token, () => []);
  const dealtOut = (id: number): number => (id < RESERVED ? id : RESERVED + (id % (classCount - RESERVED)));
  const classes = Uint16Array.from(unigrams.token, dealtOut);
  const counts = new ClassCounts(classCount);
  forEachChild(unigrams, (node, second) => {
    const [first, count] = [bigrams.token[node], bigrams.count[node]];
    // A doubled word says next to nothing about its class, and would need terms of its own.
    if (first === second) return;
    before[second].push(first, count);
    after[first].push(second, count);
    counts.addPair(classes[first], classes[second], count);
  });
  unigrams.count.forEach((count, id) => (counts.sizes[classes[id]] += count));

  for (let pass = 0; pass < PASSES; pass++) {
    for (let id = RESERVED; id < classes.length; id++) {
      const token = {
        count: unigrams.count[id],
        before: byClass(before[id], classes),
        after: byClass(after[id], classes),
      };
      counts.move(token, classes[id], -1);
      const gains = counts.gains(token).fill(-Infinity, 0, RESERVED);
      classes[id] = gains.indexOf(gains.reduce((best, gain) => Math.max(best, gain)));
      counts.move(token, classes[id], 1);
    }
  }
  return classes;
}

interface Company {
  readonly count: number;
  readonly before: ReadonlyMap<number, number>;
  readonly after: ReadonlyMap<number, number>;
}

class ClassCounts {
  readonly sizes: Int32Array;
  /** The same bigram counts by first class and by second, so that both are read along rows. */
  private readonly byFirst: Int32Array[];
  private readonly bySecond: Int32Array[];

  constructor(classCount: number) {
    this.sizes = new Int32Array(classCount);
    this.byFirst = Array.from(this.sizes, () => new Int32Array(classCount));
    this.bySecond = Array.from(this.sizes, () => new Int32Array(classCount));
  }

  addPair(first: number, second: number, count: number): void {
    this.byFirst[first][second] += count;
    this.bySecond[second][first] += count;
  }

  move(token: Company, target: number, sign: 1 | -1): void {
    this.sizes[target] += sign * token.count;
    for (const [other, count] of token.before) this.addPair(other, target, sign * count);
    for (const [other, count] of token.after) this.addPair(target, other, sign * count);
  }

  /** What the log-likelihood gains if the token joins each class. */
  gains(token: Company): Float64Array {
    const gains = Float64Array.from(this.sizes, (size) => -2 * growth(size, token.count));
    const addRow = (row: Int32Array, count: number): void => {
      for (let target = 0; target < row.length; target++) gains[target] += growth(row[target], count);
    };
    for (const [other, count] of token.before) addRow(this.byFirst[other], count);
    for (const [other, count] of token.after) addRow(this.bySecond[other], count);
    return gains;
  }
}

function byClass(neighbours: readonly number[], classes: Uint16Array): Map<number, number> {
  const counts = new Map<number, number>();
  for (let at = 0; at < neighbours.length; at += 2) {
    const wordClass = classes[neighbours[at]];
    counts.set(wordClass, (counts.get(wordClass) ?? 0) + neighbours[at + 1]);
  }
  return counts;
}

function growth(count: number, added: number): number {
  return xLogX(count + added) - xLogX(count);
}

function xLogX(count: number): number {
  return count < TABULATED_COUNTS ? X_LOG_X[count] : count * Math.log(count);
}
