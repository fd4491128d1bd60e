import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { SettingsFault } from '../../checker';
import type { Networks } from '../../core';
import { lendNetworks, shareModels } from '../../host';
import { warn } from '../terminal';
import type { FileOutcome, Target } from './outcome';
import { OverlappingChecks } from './overlapping-checks';
import type { CheckSession } from './session';
import type { WorkerData, WorkerResult } from './worker';

/** A thread has to load and warm up the engines before it gains anything, and each has a heap of its own. */
const MIN_BYTES_PER_THREAD = 300_000;
const MAX_THREADS = 8;

/** Checks files on this thread and, if there is enough work, on others. Outcomes come in the targets' order. */
export async function* checkInOrder(
  session: CheckSession,
  targets: readonly Target[],
  onFaults: (faults: readonly SettingsFault[]) => void,
): AsyncGenerator<FileOutcome> {
  const next = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const done = new Map<number, FileOutcome>();
  const threads = Math.min(session.options.jobs ?? threadsWorthStarting(targets), targets.length);
  if (threads > 1) shareModels(session.models);
  const workers = new Workers(
    threads - 1,
    { options: session.options, models: session.models, targets, next },
    session.networks,
    (result) => {
      done.set(result.index, result.outcome);
      onFaults(result.faults);
    },
  );
  const own = new OverlappingChecks(session);
  try {
    for (const [index, target] of targets.entries()) {
      // The event loop has to turn for workers' results, signals and a closed pipe to be noticed.
      for (await setImmediate(); !done.has(index); await setImmediate()) {
        const claimed = Atomics.add(next, 0, 1);
        if (claimed < targets.length) await own.start(targets[claimed], (outcome) => done.set(claimed, outcome));
        else if (own.isBusy) await own.nextOutcome();
        else if (workers.running > 0) await workers.news();
        else done.set(index, { kind: 'failed', target, reason: `cannot check ${target.name}: its thread stopped` });
      }
      yield done.get(index)!;
      done.delete(index);
    }
  } finally {
    workers.stop();
  }
}

class Workers {
  private readonly alive = new Set<Worker>();
  private wake = (): void => {};

  constructor(
    count: number,
    data: Omit<WorkerData, 'networks'>,
    networks: Networks,
    onResult: (result: WorkerResult) => void,
  ) {
    while (this.alive.size < count) {
      const workerData: WorkerData = { ...data, networks: lendNetworks(networks) };
      const worker = new Worker(__filename, { workerData, transferList: [workerData.networks] });
      this.alive.add(worker);
      worker.on('error', (error) => warn(error.message));
      worker.on('message', (result: WorkerResult) => {
        onResult(result);
        this.wake();
      });
      worker.on('exit', () => {
        this.alive.delete(worker);
        this.wake();
      });
    }
  }

  get running(): number {
    return this.alive.size;
  }

  /** Waits for a result or an exit. */
  news(): Promise<void> {
    return new Promise((resolve) => (this.wake = resolve));
  }

  stop(): void {
    for (const worker of this.alive) void worker.terminate();
  }
}

function threadsWorthStarting(targets: readonly Target[]): number {
  const bytes = targets.reduce((sum, { path, cached }) => sum + (cached ? 0 : sizeOf(path)), 0);
  return Math.min(Math.floor(bytes / MIN_BYTES_PER_THREAD), availableParallelism(), MAX_THREADS);
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    // The cause is reported when the file is read.
    return 0;
  }
}
