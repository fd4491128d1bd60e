/**
 * A computation that its caller drives. It yields every few milliseconds of work, so that a server can answer requests
 * in between, and may be dropped at any yield without leaving a cache inconsistent.
 */
export type Work<Result> = Generator<void, Result, void>;

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
