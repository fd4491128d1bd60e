import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InferenceSession, env } from 'onnxruntime-web';
import type { Network } from '../../../core';
import { WASM_BINARY, WASM_LOADER } from '../installation';
import type { RunnerOptions } from '../protocol';
import { type Model, QUIET } from './model';
import { unreadFile } from './unread-file';

export async function loadWasm(network: Network, { models, wasm }: RunnerOptions): Promise<Model> {
  const graph = readFileSync(join(models, `${network}.onnx`));
  const externalData = readdirSync(models)
    .filter((name) => name.startsWith(`${network}-`) && name.endsWith('.bin'))
    .map((path) => ({ path, data: unreadFile(join(models, path)) }));
  env.logLevel = 'fatal';
  // Each further thread would be a worker with a heap of its own.
  env.wasm.numThreads = 1;
  env.wasm.wasmPaths = { mjs: pathToFileURL(join(wasm, WASM_LOADER)), wasm: pathToFileURL(join(wasm, WASM_BINARY)) };
  const session = await InferenceSession.create(graph, { externalData, ...QUIET });
  return (feeds) => session.run(feeds, QUIET);
}
