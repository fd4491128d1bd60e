import { closeSync, existsSync, fstatSync, openSync, readSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Assets, withForwardSlashes } from '../core';
import { packageAssets, packageRoot } from './assets';
import { READER_FOLDER } from './networks/installation';

/** By asset path. Posting it to a worker copies none of the bytes. */
export type SharedModels = Map<string, Uint8Array>;

const MODELS_FOLDER = 'language-models';

/** The package's files, with the models taken from shared memory once they are there. */
export function sharingAssets(shared: SharedModels): Assets {
  const assets = packageAssets();
  return { ...assets, bytes: (path) => shared.get(path) ?? assets.bytes(path) };
}

/** Reads every model into memory that all threads can view. */
export function shareModels(shared: SharedModels): void {
  const root = packageRoot();
  const names = existsSync(join(root, MODELS_FOLDER))
    ? readdirSync(join(root, MODELS_FOLDER), { recursive: true })
    : [];
  for (const name of names.map(String).filter((name) => name.endsWith('.bin'))) {
    const path = `${MODELS_FOLDER}/${withForwardSlashes(name)}`;
    // Only ONNX Runtime reads these.
    if (!path.startsWith(`${READER_FOLDER}/`)) shared.set(path, readShared(join(root, path)));
  }
}

function readShared(path: string): Uint8Array {
  const file = openSync(path, 'r');
  try {
    const bytes = new Uint8Array(new SharedArrayBuffer(fstatSync(file).size));
    return bytes.subarray(0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}
