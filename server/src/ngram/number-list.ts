const INITIAL_CAPACITY = 1024;

/** A growing typed array: tens of millions of numbers would not fit the heap as a plain one. */
export class NumberList<Values extends Uint32Array | Float32Array> {
  length = 0;
  private buffer: Values;

  constructor(private readonly type: new (length: number) => Values) {
    this.buffer = new type(INITIAL_CAPACITY);
  }

  /** A view that lasts until the next push. */
  get values(): Values {
    return this.buffer.subarray(0, this.length) as Values;
  }

  push(value: number): void {
    if (this.length === this.buffer.length) {
      const larger = new this.type(2 * this.length);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.buffer[this.length++] = value;
  }
}
