/** A table of equal-width bit sets in one array. */
export class BitRows {
  /** Words in a row. */
  readonly width: number;
  readonly words: Int32Array;

  constructor(rows: number, bits: number) {
    this.width = (bits + 31) >>> 5;
    this.words = new Int32Array(rows * this.width);
  }

  has(row: number, bit: number): boolean {
    return (this.words[row * this.width + (bit >>> 5)] & (1 << bit)) !== 0;
  }

  add(row: number, bit: number): void {
    this.words[row * this.width + (bit >>> 5)] |= 1 << bit;
  }

  /** Adds a row of `source`, which is as wide, to a row of this table. Returns whether that changed it. */
  merge(row: number, source: BitRows, sourceRow: number): boolean {
    const { words, width } = this;
    let added = 0;
    for (let word = 0; word < width; word++) {
      const bits = source.words[sourceRow * width + word];
      added |= bits & ~words[row * width + word];
      words[row * width + word] |= bits;
    }
    return added !== 0;
  }

  /** Merges each row into its `heirs` until nothing changes. */
  propagate(heirs: readonly (readonly number[])[]): void {
    const pending = new Set(heirs.keys());
    for (const row of pending) {
      pending.delete(row);
      for (const heir of heirs[row]) if (this.merge(heir, this, row)) pending.add(heir);
    }
  }
}
