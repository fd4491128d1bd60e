import { setImmediate as nextTurn } from 'node:timers/promises';

/** Work that advances a few milliseconds at each step. */
export type Task = Iterator<void, void> | AsyncIterator<void, void>;

/** How long work may keep messages waiting. */
const SLICE_MILLISECONDS = 4;
/** How long a task stays first while others wait, so that one huge file cannot starve the rest. */
const TURN_MILLISECONDS = 60;
/** The connection takes a turn of the event loop for each of reading, decoding, handling and answering a message. */
const LOOP_TURNS_PER_MESSAGE = 4;

/** Runs all long work in slices. Messages are handled in between, and always come first. */
export class Scheduler {
  private queue: Task[] = [];
  private readonly inBackground = new WeakSet<Task>();
  private running = false;
  private firstSince = 0;
  private quietLoopTurns = 0;
  private gate: Promise<unknown> | undefined;

  constructor(private readonly onFault: (error: unknown) => void) {}

  /** For what the user is waiting on. */
  first(task: Task): void {
    this.queue.unshift(task);
    this.firstSince = performance.now();
    void this.run();
  }

  last(task: Task): void {
    this.queue.push(task);
    void this.run();
  }

  /** For what nobody waits on. While there is other work, it gets one slice for each of that work's turns. */
  background(task: Task): void {
    this.inBackground.add(task);
    this.last(task);
  }

  drop(task: Task | undefined): void {
    this.queue = this.queue.filter((queued) => queued !== task);
  }

  holdUntil(gate: Promise<unknown>): void {
    this.gate = gate;
  }

  /** A message came, and more may be queued behind it. Work done now might be stale at once. */
  giveWay(): void {
    this.quietLoopTurns = 0;
  }

  private async run(): Promise<void> {
    if (this.running) return;
    this.running = true;
    while (this.queue.length > 0) {
      for (this.quietLoopTurns = 0; this.quietLoopTurns < LOOP_TURNS_PER_MESSAGE; this.quietLoopTurns++) {
        await nextTurn();
      }
      await this.gate;
      const deadline = performance.now() + SLICE_MILLISECONDS;
      while (this.queue.length > 0 && performance.now() < deadline) await this.step(this.queue[0]);
      this.rotate();
    }
    this.running = false;
  }

  private async step(task: Task): Promise<void> {
    try {
      if ((await task.next()).done) this.drop(task);
    } catch (error) {
      this.drop(task);
      this.onFault(error);
    }
  }

  private rotate(): void {
    const turn = this.inBackground.has(this.queue[0]) ? SLICE_MILLISECONDS : TURN_MILLISECONDS;
    if (performance.now() - this.firstSince < turn) return;
    this.queue.push(...this.queue.splice(0, 1));
    this.firstSince = performance.now();
  }
}
