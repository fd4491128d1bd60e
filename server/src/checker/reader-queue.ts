import type { Span } from '../core';
import type { SentenceLattice } from '../prose';
import type { Engines } from './engines';
import type { SentenceCheck } from './sentence-check';

/** Sentences to a call of the screen: few enough that an edited one never waits long behind them. */
const SCREENED_AT_ONCE = 48;
/** One sentence is prepared while another is read. */
const CALLS_AT_ONCE = 2;
/** A lattice that is gone is built again when its sentence's turn comes. */
const LATTICES_KEPT = 64;

interface Waiting {
  readonly check: SentenceCheck;
  readonly start: number;
}

/** A document's sentences that wait for the screen or the reader. It works through them by itself, the nearest first. */
export class ReaderQueue {
  /** What the editor shows. It comes after the edited sentence, and before the rest. */
  visible: Span | undefined;
  /** Whether a new check would report otherwise. */
  hasNews = false;
  private focus = 0;
  private edited: SentenceCheck | undefined;
  private hasEnded = false;
  private readonly waiting = new Map<SentenceCheck, Waiting>();
  private readonly underWay = new Set<SentenceCheck>();
  private readonly lattices = new Map<SentenceCheck, SentenceLattice>();
  private calls = 0;
  private listeners: (() => void)[] = [];

  constructor(private readonly engines: Engines) {}

  get isBusy(): boolean {
    return this.waiting.size > 0 || this.hasNews;
  }

  /** Whether the last edit ended a sentence that has yet to be answered. */
  get awaitsEndedSentence(): boolean {
    return this.hasEnded && (this.edited?.awaits !== undefined || this.hasNews);
  }

  /** A check begins, and will add whatever still waits. */
  restart(focus: number): void {
    this.focus = focus;
    this.edited = undefined;
    this.hasEnded = false;
    this.hasNews = false;
    this.waiting.clear();
  }

  keep(check: SentenceCheck, lattice: SentenceLattice): void {
    this.lattices.set(check, lattice);
    if (this.lattices.size > LATTICES_KEPT) this.lattices.delete(this.lattices.keys().next().value!);
  }

  addEdited(check: SentenceCheck, start: number, hasEnded: boolean): void {
    this.edited = check;
    this.hasEnded = hasEnded;
    this.add(check, start);
  }

  add(check: SentenceCheck, start: number): void {
    if (!this.waiting.has(check)) this.waiting.set(check, { check, start });
    // After the step that is under way, so that the certain findings go first and the screen gets a full batch.
    for (; this.calls < CALLS_AT_ONCE; this.calls++) setImmediate(() => void this.work());
  }

  /** Gives `hasNews` as soon as it is true, or with `all` once nothing waits. */
  async news(all: boolean): Promise<boolean> {
    while (this.calls > 0 && (all || !this.hasNews)) await this.progress();
    return this.hasNews;
  }

  /** Resolves when the next call has been answered, or at once if there is none. */
  progress(): Promise<void> {
    return this.calls > 0 ? new Promise((resolve) => this.listeners.push(resolve)) : Promise.resolve();
  }

  close(): void {
    this.restart(0);
    this.lattices.clear();
  }

  private async work(): Promise<void> {
    for (let checks = this.next(); checks.length > 0; checks = this.next()) {
      checks.forEach((check) => this.underWay.add(check));
      await this.answer(checks).catch((error: unknown) => {
        this.engines.log(
          `The reader's check of a sentence failed: ${(error instanceof Error && error.stack) || error}`,
        );
        checks.forEach((check) => check.settle());
      });
      for (const check of checks) {
        this.underWay.delete(check);
        if (check.awaits) continue;
        this.lattices.delete(check);
        // The edited sentence may be showing what the reader found in it before the edit.
        if (this.waiting.delete(check) && (check.problems.length > 0 || check === this.edited)) this.hasNews = true;
      }
      this.notify();
      // Judging one sentence and preparing the next would together keep messages waiting too long.
      await new Promise(setImmediate);
    }
    this.calls--;
    this.notify();
  }

  private async answer(checks: readonly SentenceCheck[]): Promise<void> {
    const [first] = checks;
    if (first.awaits === 'reader') return first.read(this.engines.charts, this.lattices.get(first));
    if (first.awaits === undefined) return;
    const doubts = await this.engines.decoder.screen(
      checks.map((check) => this.lattices.get(check)?.context.sentence ?? check.sentence),
    );
    checks.forEach((check, at) => check.screened(doubts?.[at] ?? false));
  }

  /** The nearest sentence, with those that can share its call. */
  private next(): SentenceCheck[] {
    const free = [...this.waiting.values()].filter(({ check }) => !this.underWay.has(check));
    if (free.length === 0) return [];
    const nearest = free.reduce((best, other) => (this.distanceOf(other) < this.distanceOf(best) ? other : best));
    if (nearest.check.awaits !== 'screen' || nearest.check === this.edited) return [nearest.check];
    return free
      .filter(({ check }) => check.awaits === 'screen')
      .sort((a, b) => this.distanceOf(a) - this.distanceOf(b))
      .slice(0, SCREENED_AT_ONCE)
      .map(({ check }) => check);
  }

  private distanceOf({ check, start }: Waiting): number {
    if (check === this.edited) return -1;
    const { start: from, end: to } = this.visible ?? { start: this.focus, end: this.focus };
    return Math.max(0, from - start, start - to);
  }

  private notify(): void {
    for (const listener of this.listeners.splice(0)) listener();
  }
}
