import { Worker } from 'node:worker_threads';
import { messageOf } from '../../core';
import { Gate } from './gate';
import { runnerScript } from './installation';
import type { RunnerOptions, StartRunner } from './protocol';

export interface ThreadData {
  readonly options: RunnerOptions;
  readonly gate: Gate['state'];
}

/** Frequent collections also free the native memory behind each output. */
const YOUNG_HEAP_MEGABYTES = 1;

/** Only for a main thread: any other has a mere copy of the environment, and gets no warning of its end. */
export const inThread: StartRunner = (options, onReply) => {
  process.env.ORT_DISABLE_TELEMETRY = '1';
  const gate = new Gate();
  const worker = new Worker(runnerScript(), {
    workerData: { options, gate: gate.state } satisfies ThreadData,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MEGABYTES },
    execArgv: [],
  });
  const closeGate = (): void => gate.close();
  process.on('exit', closeGate);
  worker.on('message', onReply);
  worker.on('error', (error) => onReply({ kind: 'failure', cause: messageOf(error) }));
  worker.on('exit', () => {
    process.off('exit', closeGate);
    onReply({ kind: 'failure', cause: 'its thread stopped' });
  });
  return {
    send: (request) => worker.postMessage(request),
    keepProcessAlive: (keep) => (keep ? worker.ref() : worker.unref()),
    stop: () => {
      closeGate();
      void worker.terminate();
    },
  };
};
