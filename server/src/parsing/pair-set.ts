import { withRoom } from './growth';

const NONE = -1;

/** A set of pairs whose first members are small numbers. It is emptied in time proportional to its size. */
export class PairSet {
  size = 0;
  /** In the order in which they were added. */
  firsts = new Int32Array(64);
  seconds = new Int32Array(64);
  /** Chains the pairs that share a first member. */
  private readonly newest: Int32Array;
  private older = new Int32Array(64);

  constructor(firstCount: number) {
    this.newest = new Int32Array(firstCount).fill(NONE);
  }

  add(first: number, second: number): void {
    for (let at = this.newest[first]; at !== NONE; at = this.older[at]) if (this.seconds[at] === second) return;
    const at = this.size++;
    if (at === this.firsts.length) {
      this.firsts = withRoom(this.firsts, this.size);
      this.seconds = withRoom(this.seconds, this.size);
      this.older = withRoom(this.older, this.size);
    }
    this.firsts[at] = first;
    this.seconds[at] = second;
    this.older[at] = this.newest[first];
    this.newest[first] = at;
  }

  clear(): void {
    while (this.size > 0) this.newest[this.firsts[--this.size]] = NONE;
  }

  /** Writes the pairs flat into `out`, by falling second member. An Earley column's arrive nearly in that order. */
  writeSorted(out: Int32Array): void {
    for (let index = 0; index < this.size; index++) {
      const first = this.firsts[index];
      const second = this.seconds[index];
      let at = 2 * index;
      for (; at > 0 && (out[at - 1] < second || (out[at - 1] === second && out[at - 2] > first)); at -= 2) {
        out[at] = out[at - 2];
        out[at + 1] = out[at - 1];
      }
      out[at] = first;
      out[at + 1] = second;
    }
  }
}
