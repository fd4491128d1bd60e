import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../assets';
import type { RunnerOptions } from './protocol';

/** From the package's root. */
export const READER_FOLDER = 'language-models/reader';
/** Holds `wasm`, and a folder for each native platform that this package was built for. */
export const RUNTIMES_FOLDER = 'dist/onnxruntime';
export const NATIVE_BINDING = 'onnxruntime_binding.node';
export const WASM_LOADER = 'ort-wasm-simd-threaded.mjs';
export const WASM_BINARY = 'ort-wasm-simd-threaded.wasm';
export const THIS_PLATFORM = `${process.platform}-${process.arch}`;

/** One sentence is too little work to share among more. */
const MAX_THREADS = 4;

export function runnerScript(): string {
  return join(packageRoot(), 'dist/networks.js');
}

export function installedOptions(): RunnerOptions {
  const root = packageRoot();
  const native = join(root, RUNTIMES_FOLDER, THIS_PLATFORM);
  return {
    models: join(root, READER_FOLDER),
    native: process.env.EMEND_RUNTIME !== 'wasm' && existsSync(native) ? native : undefined,
    wasm: join(root, RUNTIMES_FOLDER, 'wasm'),
    // The other half of the cores is left to the checker.
    threads: Math.max(1, Math.min(Math.floor(availableParallelism() / 2), MAX_THREADS)),
  };
}

/** What decides the networks' outputs: the runtime, and the graphs, whose scales change with their weights. */
export function installedIdentity(): (string | Uint8Array)[] {
  const { models, native } = installedOptions();
  const graphs = ['screen', 'reader'].map((network) => join(models, `${network}.onnx`));
  return [native ? THIS_PLATFORM : 'wasm', ...graphs.map(bytesIfReadable)];
}

function bytesIfReadable(path: string): Uint8Array | string {
  try {
    return readFileSync(path);
  } catch {
    // The cause is reported when the network is loaded.
    return '';
  }
}
