import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { SettingsFault } from '../../checker';
import { borrowNetworks, type SharedModels } from '../../host';
import type { FileOutcome, Target } from './outcome';
import { OverlappingChecks } from './overlapping-checks';
import { CheckSession, type SessionOptions } from './session';

export interface WorkerData {
  readonly options: SessionOptions;
  readonly models: SharedModels;
  /** Leads to the networks of the main thread, so that all threads share one reader. */
  readonly networks: MessagePort;
  readonly targets: readonly Target[];
  /** In shared memory: the index of the first target that no thread has claimed. */
  readonly next: Int32Array;
}

export interface WorkerResult {
  readonly index: number;
  readonly outcome: FileOutcome;
  /** A pattern may run away in this thread alone. */
  readonly faults: readonly SettingsFault[];
}

export async function work(): Promise<void> {
  const { options, models, networks, targets, next } = workerData as WorkerData;
  const session = new CheckSession(options, borrowNetworks(networks), models);
  const checks = new OverlappingChecks(session);
  for (let index = Atomics.add(next, 0, 1); index < targets.length; index = Atomics.add(next, 0, 1)) {
    await checks.start(targets[index], (outcome) =>
      parentPort!.postMessage({ index, outcome, faults: session.settings.faults() } satisfies WorkerResult),
    );
  }
  while (checks.isBusy) await checks.nextOutcome();
}
