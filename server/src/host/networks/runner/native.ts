import { join } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { type InferenceSession, Tensor } from 'onnxruntime-common';
import type { Network } from '../../../core';
import type { Gate } from '../gate';
import { NATIVE_BINDING } from '../installation';
import type { RunnerOptions } from '../protocol';
import { type Model, QUIET, type Tensors } from './model';

/** What we use of onnxruntime-node's addon. Its JavaScript wrapper defers each call, which would slip past the gate. */
interface Binding {
  initOrtOnce(logLevel: number, tensor: typeof Tensor, isMainThread: boolean): void;
  readonly InferenceSession: new () => {
    /** Has done its work by the time it returns. */
    loadModel(path: string, options: InferenceSession.SessionOptions): Promise<void>;
    readonly outputMetadata: readonly { readonly name: string }[];
    run(feeds: Tensors, fetches: Record<string, null>, options: InferenceSession.RunOptions): Tensors;
  };
}

let binding: Binding | undefined;

export async function loadNative(
  network: Network,
  { native, models, threads }: RunnerOptions & { readonly native: string },
  gate: Gate,
): Promise<Model> {
  const session = gate.pass(() => new (binding ??= loadBinding(native)).InferenceSession());
  // The screen's products are too small to gain from more threads.
  const options = sessionOptions(network === 'reader' ? threads : 1);
  await gate.pass(() => session.loadModel(join(models, `${network}.onnx`), options));
  const fetches = Object.fromEntries(gate.pass(() => session.outputMetadata).map(({ name }) => [name, null]));
  return (feeds) => gate.pass(() => session.run(feeds, fetches, QUIET));
}

function loadBinding(folder: string): Binding {
  const addon = { exports: {} as Binding };
  process.dlopen(addon, join(folder, NATIVE_BINDING));
  addon.exports.initOrtOnce(QUIET.logSeverityLevel, Tensor, isMainThread);
  return addon.exports;
}

function sessionOptions(threads: number): InferenceSession.SessionOptions {
  return {
    intraOpNumThreads: threads,
    interOpNumThreads: 1,
    ...QUIET,
    // A pattern is kept for each shape of input, and hardly two sentences have the same.
    enableMemPattern: false,
    extra: {
      session: {
        intra_op: { allow_spinning: '0' },
        // The arena grows in powers of two, so the weights stay out of it.
        use_device_allocator_for_initializers: '1',
      },
      // These kernels for Arm quantise in their own way, which would give other findings than elsewhere.
      mlas: { disable_kleidiai: '1' },
    },
  };
}
