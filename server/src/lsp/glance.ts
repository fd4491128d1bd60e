import type { Document, Report } from '../checker';
import type { Scheduler, Task } from './scheduler';

/** How long after a glance the whole document is checked, unless typing goes on. */
const FOLLOW_UP_MILLISECONDS = 200;

export interface GlanceListener {
  /** There is a report. */
  ended(): void;
  /** The reader has answered for the edited sentence. */
  outdated(): void;
  followUp(): void;
}

/** The check of one edit to a long document alone, and the wait for the whole check that follows it. */
export class Glance {
  report: Report | undefined;
  /** Resolves when there is a report, or none will come. */
  readonly settled: Promise<void>;
  private settle!: () => void;
  private readonly task: Task;
  private timer: NodeJS.Timeout | undefined;
  private isDropped = false;

  constructor(
    document: Document,
    private readonly scheduler: Scheduler,
    private readonly listener: GlanceListener,
  ) {
    this.settled = new Promise((resolve) => (this.settle = resolve));
    this.task = this.look(document);
    scheduler.first(this.task);
  }

  drop(): void {
    this.isDropped = true;
    this.scheduler.drop(this.task);
    clearTimeout(this.timer);
    this.settle();
  }

  private async *look(document: Document): AsyncGenerator<void, void, void> {
    const { listener } = this;
    try {
      this.report = yield* document.glance();
    } finally {
      // Also after a fault, so that no request waits for ever.
      if (!this.isDropped) this.timer = setTimeout(() => listener.followUp(), FOLLOW_UP_MILLISECONDS);
      this.settle();
    }
    if (this.isDropped) return;
    listener.ended();
    void document.reader?.news(false).then((hasNews) => hasNews && !this.isDropped && listener.outdated());
  }
}
