import { createHash, randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import { userCacheFolder } from './user-folder';

const SEAL_BYTES = 32;
/** Each installation of Emend and of Node has its own files, and nothing tells us when one is removed. */
const KEPT_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;

/**
 * One script's bytecode, made by this very runtime. V8 checks little of what it is given, and crashes on bytecode that
 * is damaged or comes from another build of Node with the same V8. So a file starts with a seal: a hash of the
 * runtime, the source and the bytecode. No failure here is an error, as the source can always be compiled.
 */
export class BytecodeCache {
  private constructor(
    private readonly path: string,
    private readonly key: Buffer,
  ) {}

  /** A new source, or a new Node at the same path, takes over the file of that `name`. */
  static open(name: string, source: Uint8Array): BytecodeCache | undefined {
    return attempt(() => {
      const { execPath, execArgv, versions, platform, arch, env } = process;
      const folder = userCacheFolder();
      if (!folder || env.NODE_DISABLE_COMPILE_CACHE) return undefined;
      const use = JSON.stringify([name, execPath, execArgv, env.NODE_OPTIONS]);
      const { size, mtimeMs, ctimeMs } = fs.statSync(execPath);
      const runtime = JSON.stringify([versions, platform, arch, size, mtimeMs, ctimeMs, cachedDataVersionTag()]);
      const file = hash(use).toString('hex', 0, 12);
      return new BytecodeCache(join(folder, 'bytecode', file), hash(use, runtime, source));
    });
  }

  read(): Buffer | undefined {
    const content = attempt(() => readPrivateFile(this.path));
    const bytecode = content?.subarray(SEAL_BYTES);
    return bytecode && hash(this.key, bytecode).equals(content!.subarray(0, SEAL_BYTES)) ? bytecode : undefined;
  }

  /** Bytecode is made only if there is a place for it. Of several runs at once, the last one's file stays, whole. */
  write(makeBytecode: () => Uint8Array): void {
    const folder = dirname(this.path);
    const temporary = `${this.path}.${randomUUID()}`;
    attempt(() => {
      makePrivateFolder(folder);
      fs.writeFileSync(temporary, '', { flag: 'wx', mode: 0o600 });
      const bytecode = makeBytecode();
      fs.writeFileSync(temporary, Buffer.concat([hash(this.key, bytecode), bytecode]));
      fs.renameSync(temporary, this.path);
      removeOldFiles(folder);
    });
    attempt(() => fs.unlinkSync(temporary));
  }
}

/** Bytecode is a program, so nobody else may have had a hand in it. The open file is judged, not its name. */
function readPrivateFile(path: string): Buffer | undefined {
  const { O_RDONLY, O_NOFOLLOW = 0, O_NONBLOCK = 0 } = fs.constants;
  const file = fs.openSync(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
  try {
    const stats = fs.fstatSync(file);
    return stats.isFile() && isPrivate(stats) ? fs.readFileSync(file) : undefined;
  } finally {
    fs.closeSync(file);
  }
}

/** Under `sudo` the home may be another user's, who could not remove what we made there. */
function makePrivateFolder(folder: string): void {
  let existing = folder;
  while (!fs.existsSync(existing) && existing !== dirname(existing)) existing = dirname(existing);
  if (!isOurs(fs.statSync(existing))) throw new Error(`${existing} is another user's`);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const stats = fs.lstatSync(folder);
  if (!stats.isDirectory() || !isPrivate(stats)) throw new Error(`Others can write to ${folder}`);
}

function removeOldFiles(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const path = join(folder, name);
    if (Date.now() - fs.lstatSync(path).mtimeMs > KEPT_MILLISECONDS) fs.unlinkSync(path);
  }
}

/** Windows has neither user ids nor modes, and keeps each user's cache folder private itself. */
function isOurs({ uid }: fs.Stats): boolean {
  return !process.geteuid || uid === process.geteuid();
}

function isPrivate(stats: fs.Stats): boolean {
  return !process.geteuid || (isOurs(stats) && (stats.mode & 0o022) === 0);
}

function hash(...parts: readonly (string | Uint8Array)[]): Buffer {
  return parts.reduce((sum, part) => sum.update(part), createHash('sha256')).digest();
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
