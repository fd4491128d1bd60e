import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { codeOf, fileError } from './file-error';

/**
 * Replaces or creates a file so that it is whole, old or new, whenever the process dies. Its mode, owner and links
 * stay. Given `expected`, it leaves the file alone unless that is still its content.
 */
export function writeAtomically(path: string, bytes: Uint8Array, expected?: Uint8Array): void {
  try {
    replace(followLinks(path), bytes, expected);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

/** The file that a write to `path` reaches, which need not exist yet. */
export function followLinks(path: string): string {
  try {
    return fs.realpathSync(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? followLinks(resolve(dirname(path), fs.readlinkSync(path))) : path;
  }
}

function replace(target: string, bytes: Uint8Array, expected: Uint8Array | undefined): void {
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (old) assertWritable(target, old);
  const temporary = join(dirname(target), `.emend-${randomBytes(6).toString('hex')}.tmp`);
  try {
    createLike(old, temporary, bytes);
    if (expected && !fs.readFileSync(target).equals(expected)) throw new Error('it changed after it was read');
    if (old && old.nlink > 1) overwrite(target, bytes);
    else fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** A rename would replace even a read-only file. */
function assertWritable(path: string, stats: fs.Stats): void {
  if (!stats.isFile()) throw new Error('it is not a regular file');
  if ((stats.mode & 0o222) === 0) throw new Error('it is read-only');
  fs.accessSync(path, fs.constants.W_OK);
}

function createLike(model: fs.Stats | undefined, path: string, bytes: Uint8Array): void {
  const file = fs.openSync(path, 'wx', model ? 0o600 : 0o666);
  try {
    fs.writeFileSync(file, bytes);
    if (model) copyOwnerAndMode(model, file);
    fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
}

function copyOwnerAndMode(model: fs.Stats, file: number): void {
  try {
    fs.fchownSync(file, model.uid, model.gid);
  } catch (error) {
    // Only the superuser may give a file away.
    if (codeOf(error) !== 'EPERM' && codeOf(error) !== 'EINVAL') throw error;
  }
  fs.fchmodSync(file, model.mode & 0o7777);
}

/**
 * A rename would part a file from its other hard links, so such a file is written in place. Meanwhile the whole new
 * content lies beside it, and a failed write is undone.
 */
function overwrite(path: string, bytes: Uint8Array): void {
  const old = fs.readFileSync(path);
  const write = (content: Uint8Array): void => {
    fs.writeFileSync(path, content, { flag: 'r+' });
    fs.truncateSync(path, content.length);
  };
  try {
    write(bytes);
  } catch (error) {
    write(old);
    throw error;
  }
}
