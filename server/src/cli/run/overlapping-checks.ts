import type { FileOutcome, Target } from './outcome';
import type { CheckSession } from './session';

/** Enough to keep the reader busy through a file with little prose. Each holds its text and some lattices. */
const MAX_UNDER_WAY = 4;

/** One thread's checks. The next file begins while those before it wait for the reader, which has a thread of its own. */
export class OverlappingChecks {
  private readonly underWay = new Set<Promise<void>>();

  constructor(private readonly session: CheckSession) {}

  get isBusy(): boolean {
    return this.underWay.size > 0;
  }

  /** Resolves when another may start. */
  async start(target: Target, onOutcome: (outcome: FileOutcome) => void): Promise<void> {
    await new Promise<void>((resolve) => {
      const check = this.session.check(target, undefined, resolve).then((outcome) => {
        this.underWay.delete(check);
        onOutcome(outcome);
        resolve();
      });
      this.underWay.add(check);
    });
    if (this.underWay.size >= MAX_UNDER_WAY) await this.nextOutcome();
  }

  nextOutcome(): Promise<void> {
    return Promise.race(this.underWay);
  }
}
