import { createReadStream, statSync } from 'node:fs';
import { relative } from 'node:path';
import { linesOf } from '../../core';
import { fileError, textPieces, walkFiles } from '../../host';
import type { Progress } from '../progress';

const STANDARD_INPUT = '-';

/** A file that is named is always taken; of those in a folder, the ones that `wanted` matches. */
export function inputFiles(paths: readonly string[], wanted: RegExp): string[] {
  return paths.flatMap((path) => {
    if (path === STANDARD_INPUT || !isFolder(path)) return path;
    const files = [...walkFiles(path, (file, folder) => !folder && !wanted.test(file))];
    if (files.length === 0) throw new Error(`${path} holds no file to train on; name the files themselves`);
    return files.map((file) => relative('.', file));
  });
}

export function nameOf(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : path;
}

export async function* piecesOf(path: string, progress: Progress): AsyncGenerator<string> {
  let length = 0;
  for await (const piece of textPieces(
    path === STANDARD_INPUT ? process.stdin : createReadStream(path),
    nameOf(path),
  )) {
    length += piece.length;
    progress.show(`Reading ${nameOf(path)}: ${(length / 1e6).toFixed(1)} million characters`);
    yield piece;
  }
}

export async function feedLines(path: string, progress: Progress, reader: { read(line: string): void }): Promise<void> {
  for await (const piece of piecesOf(path, progress)) {
    for (const { text } of linesOf(piece)) reader.read(text);
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw fileError('read', path, error);
  }
}
