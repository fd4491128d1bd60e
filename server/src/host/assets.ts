import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Assets } from '../core';

/** The installed package's own files. */
export function packageAssets(root: string = packageRoot()): Assets {
  return {
    bytes: (path) => aligned(readFileSync(join(root, path))),
    text: (path) => readFileSync(join(root, path), 'utf8'),
    has: (path) => existsSync(join(root, path)),
    list: (folder) => readdirSync(join(root, folder)).sort(),
  };
}

export function packageRoot(): string {
  for (let folder = __dirname; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'grammars'))) return folder;
  }
  throw new Error(`Emend's installation is incomplete: no grammars folder above ${__dirname}`);
}

export function aligned(bytes: Uint8Array): Uint8Array {
  return bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
}
