import { type PackedArray, type PackedReader, countBefore } from '../../core';

/** A map from numbers to lists of numbers, as two parallel arrays in the order of the keys. */
export class Postings {
  private constructor(
    private readonly keys: Uint32Array,
    private readonly values: Uint32Array,
  ) {}

  /** The arrays to pack. The values of one key keep their order. */
  static pack(pairs: readonly (readonly [key: number, value: number])[]): PackedArray[] {
    const sorted = pairs.toSorted((a, b) => a[0] - b[0]);
    return [Uint32Array.from(sorted, ([key]) => key), Uint32Array.from(sorted, ([, value]) => value)];
  }

  static read(file: PackedReader): Postings {
    return new Postings(file.next(Uint32Array), file.next(Uint32Array));
  }

  get(key: number): number[] {
    const { keys } = this;
    const first = countBefore(keys, (other) => other < key);
    const values = [];
    for (let at = first; at < keys.length && keys[at] === key; at++) values.push(this.values[at]);
    return values;
  }
}
