const INSIDE = 1;
const CLOSED = 2;
/** Far longer than a load or one input takes. */
const PATIENCE_MILLISECONDS = 10_000;

/**
 * Keeps a thread from being terminated inside ONNX Runtime's binding, which would abort the whole process.
 * Two threads each make one over the same `state`.
 */
export class Gate {
  constructor(readonly state = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT))) {}

  /** Makes a native call. Once the gate is closed it blocks instead, until the thread is terminated. */
  pass<Result>(call: () => Result): Result {
    while (Atomics.compareExchange(this.state, 0, 0, INSIDE) !== 0) Atomics.wait(this.state, 0, CLOSED);
    try {
      return call();
    } finally {
      Atomics.and(this.state, 0, ~INSIDE);
      Atomics.notify(this.state, 0);
    }
  }

  /** Blocks until the call under way, if any, has returned. */
  close(): void {
    Atomics.or(this.state, 0, CLOSED);
    Atomics.wait(this.state, 0, INSIDE | CLOSED, PATIENCE_MILLISECONDS);
  }
}
