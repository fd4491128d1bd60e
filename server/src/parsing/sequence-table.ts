import { mixHash } from '../core';
import { withRoom } from './growth';

/** Numbers sequences of integers from 0, giving equal sequences the same number. */
export class SequenceTable {
  /** Sequence `id` is `values[offsets[id]]` up to `values[offsets[id + 1]]`. Interning may replace both arrays. */
  values = new Int32Array(1024);
  offsets = new Int32Array(256);
  count = 0;
  /** Open addressing, at most half full. A slot holds an id plus one. */
  private slots = new Int32Array(512);

  /** The id of the first `length` values of `sequence`. */
  intern(sequence: Int32Array, length = sequence.length): number {
    const mask = this.slots.length - 1;
    let slot = hash(sequence, 0, length) & mask;
    for (; this.slots[slot] !== 0; slot = (slot + 1) & mask) {
      if (this.equals(this.slots[slot] - 1, sequence, length)) return this.slots[slot] - 1;
    }
    const id = this.count++;
    const start = this.offsets[id];
    this.values = withRoom(this.values, start + length);
    for (let index = 0; index < length; index++) this.values[start + index] = sequence[index];
    this.offsets = withRoom(this.offsets, id + 2);
    this.offsets[id + 1] = start + length;
    this.slots[slot] = id + 1;
    if (this.count * 2 > mask) this.rehash();
    return id;
  }

  /** How many values all the sequences hold together. */
  get size(): number {
    return this.offsets[this.count];
  }

  private equals(id: number, sequence: Int32Array, length: number): boolean {
    const start = this.offsets[id];
    if (this.offsets[id + 1] - start !== length) return false;
    for (let index = 0; index < length; index++) if (this.values[start + index] !== sequence[index]) return false;
    return true;
  }

  private rehash(): void {
    this.slots = new Int32Array(this.slots.length * 4);
    const mask = this.slots.length - 1;
    for (let id = 0; id < this.count; id++) {
      let slot = hash(this.values, this.offsets[id], this.offsets[id + 1]) & mask;
      while (this.slots[slot] !== 0) slot = (slot + 1) & mask;
      this.slots[slot] = id + 1;
    }
  }
}

function hash(values: Int32Array, start: number, end: number): number {
  let result = 0;
  for (let index = start; index < end; index++) result = mixHash(result, values[index]);
  return result;
}
