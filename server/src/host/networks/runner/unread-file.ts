import { closeSync, openSync, readSync, statSync } from 'node:fs';

/**
 * Stands for a file's bytes, and reads only the part that is asked for. onnxruntime-web takes external data as an
 * array, and copies out one tensor at a time by `subarray`; a real array would hold all the weights a second time.
 */
export function unreadFile(path: string): Uint8Array {
  return Object.defineProperties(new Uint8Array(), {
    byteLength: { value: statSync(path).size },
    subarray: { value: (start: number, end: number) => readPart(path, start, end) },
  });
}

function readPart(path: string, start: number, end: number): Uint8Array {
  const bytes = new Uint8Array(end - start);
  const file = openSync(path, 'r');
  try {
    if (readSync(file, bytes, { position: start }) < bytes.length) throw new Error(`${path} is cut short`);
    return bytes;
  } finally {
    closeSync(file);
  }
}
