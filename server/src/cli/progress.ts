import { printable } from './terminal';

/** A run that ends sooner than this shows no progress, and a longer one redraws no more often. */
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line of status on standard error, drawn only when that is a terminal. */
export class Progress {
  private drawnAt = Date.now();
  private visible = false;

  show(status: string): void {
    const { stderr } = process;
    if (!stderr.isTTY || process.env.TERM === 'dumb' || Date.now() - this.drawnAt < REDRAW_MILLISECONDS) return;
    stderr.write(CLEAR_LINE + printable(status).slice(0, (stderr.columns || 80) - 1));
    this.drawnAt = Date.now();
    this.visible = true;
  }

  /** For the start of a long step that reports nothing more. */
  showNow(status: string): void {
    if (this.visible) this.drawnAt = 0;
    this.show(status);
  }

  /** Keeps the status fresh until `work` is done. */
  during<Result>(work: Promise<Result>, status: () => string): Promise<Result> {
    this.show(status());
    const timer = setInterval(() => this.show(status()), REDRAW_MILLISECONDS).unref();
    return work.finally(() => clearInterval(timer));
  }

  clear(): void {
    if (this.visible) process.stderr.write(CLEAR_LINE);
    this.visible = false;
  }
}
