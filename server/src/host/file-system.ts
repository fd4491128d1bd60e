import { existsSync, mkdirSync, readFileSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { FileSystem } from '../checker';
import { editBetween } from '../core';
import { aligned } from './assets';
import { followLinks, writeAtomically } from './atomic-write';
import { fileError } from './file-error';
import { withFileLock } from './file-lock';
import { editTextFile, readText, readTextFile, requireText } from './text-file';

export const nodeFileSystem: FileSystem = { stamp, list, isFile, realPath, bytes, text: readText, update };

/** A folder's time moves in ticks, so a second change this soon after the first may leave it as it is. */
const CLOCK_TICK_MILLISECONDS = 20;

/** When the file with this stamp last changed, on the clock of `Date.now`. */
export function changedAt(stamp: string): number {
  return Number(stamp.split(' ').at(-1));
}

function stamp(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory() && Math.abs(Date.now() - stats.mtimeMs) < CLOCK_TICK_MILLISECONDS) {
      return `${Math.random()}`;
    }
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch {
    // A folder on the way is unreadable, or is no folder.
    return undefined;
  }
}

function list(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}

function bytes(path: string): Uint8Array {
  try {
    if (!statSync(path).isFile()) throw new Error('it is not a regular file');
    return aligned(readFileSync(path));
  } catch (error) {
    throw fileError('read', path, error);
  }
}

async function update(path: string, change: (old: string | undefined) => string): Promise<void> {
  mkdirSync(dirname(path), { recursive: true });
  await withFileLock(followLinks(path), () => {
    if (!existsSync(path)) return writeAtomically(path, Buffer.from(change(undefined)));
    const old = requireText(readTextFile(path), path);
    const text = change(old.text);
    if (text !== old.text) writeAtomically(path, editTextFile(old, [editBetween(old.text, text)]).bytes, old.bytes);
  });
}
