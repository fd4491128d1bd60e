import { constants, copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  NATIVE_BINDING,
  RUNTIMES_FOLDER,
  THIS_PLATFORM,
  WASM_BINARY,
  WASM_LOADER,
} from '../../server/src/host/networks/installation';

/** What the binding links to. The other files of a platform are for graphics cards, or are copies. */
const LIBRARIES: Readonly<Record<string, string>> = {
  'darwin-arm64': 'libonnxruntime.1.dylib',
  'linux-arm64': 'libonnxruntime.so.1',
  'linux-x64': 'libonnxruntime.so.1',
  'win32-arm64': 'onnxruntime.dll',
  'win32-x64': 'onnxruntime.dll',
};

/** Node and VS Code name them alike. */
export const NATIVE_PLATFORMS = Object.keys(LIBRARIES);

/** The files of ONNX Runtime for a platform, or for `wasm`: where each goes in the package, and where it comes from. */
export function runtimeFiles(runtime: string): { path: string; source: string }[] {
  return sourcesOf(runtime).map((source) => ({ path: `${RUNTIMES_FOLDER}/${runtime}/${basename(source)}`, source }));
}

/** Copies WebAssembly and the native platforms that `EMEND_PLATFORMS` lists, or else this one. Returns the sources. */
export function copyRuntimes(): string[] {
  const listed = process.env.EMEND_PLATFORMS?.match(/[^\s,]+/g);
  const runtimes = ['wasm', ...(listed ?? NATIVE_PLATFORMS.filter((platform) => platform === THIS_PLATFORM))];
  const files = runtimes.flatMap(runtimeFiles);
  // Writing over a library that a running server has mapped would crash it.
  rmSync(RUNTIMES_FOLDER, { recursive: true, force: true });
  for (const runtime of runtimes) mkdirSync(join(RUNTIMES_FOLDER, runtime), { recursive: true });
  for (const { source, path } of files) copyFileSync(source, path, constants.COPYFILE_FICLONE);
  return files.map(({ source }) => source);
}

function sourcesOf(runtime: string): string[] {
  if (runtime === 'wasm') return [WASM_LOADER, WASM_BINARY].map((name) => `node_modules/onnxruntime-web/dist/${name}`);
  if (!NATIVE_PLATFORMS.includes(runtime)) {
    throw new Error(`ONNX Runtime has no library for "${runtime}", only for ${NATIVE_PLATFORMS.join(', ')}`);
  }
  const folder = `node_modules/onnxruntime-node/bin/napi-v6/${runtime.replace('-', '/')}`;
  return [NATIVE_BINDING, LIBRARIES[runtime]].map((name) => `${folder}/${name}`);
}
