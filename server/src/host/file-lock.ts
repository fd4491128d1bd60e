import { lstatSync, mkdirSync, rmSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { codeOf, fileError } from './file-error';

/** A lock is held for a few milliseconds, so one this old was left by a process that died. */
const STALE_MILLISECONDS = 10_000;
const RETRY_MILLISECONDS = 15;

/** Runs a task while no other Emend process runs one for the same path. */
export async function withFileLock(path: string, task: () => void): Promise<void> {
  const lock = `${path}.emend-lock`;
  try {
    while (!acquire(lock)) await setTimeout(RETRY_MILLISECONDS * (0.5 + Math.random()));
  } catch (error) {
    throw fileError('write', path, error);
  }
  try {
    task();
  } finally {
    release(lock);
  }
}

function acquire(lock: string): boolean {
  try {
    mkdirSync(lock);
    return true;
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
    const held = lstatSync(lock, { throwIfNoEntry: false });
    if (held && Math.abs(Date.now() - held.mtimeMs) > STALE_MILLISECONDS) release(lock);
    return false;
  }
}

function release(lock: string): void {
  rmSync(lock, { recursive: true, force: true });
}
