/** Writes a .vsix for each argument: `universal`, a platform, or `platforms` for all that have a native runtime. */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { messageOf } from '../../server/src/core/errors';
import { READER_FOLDER } from '../../server/src/host/networks/installation';
import { NATIVE_PLATFORMS } from '../onnxruntime/runtimes';
import { type VsixFile, commonFiles, vsixFiles } from './contents';
import { type Deflated, type ZipEntry, deflate, zip } from './zip';

const MAX_BYTES = 120e6;

const deflatedFiles = new Map<string, Deflated>();

async function main(names: readonly string[]): Promise<void> {
  const common = await commonFiles();
  for (const name of names.flatMap((name) => (name === 'platforms' ? NATIVE_PLATFORMS : name))) {
    const target = name === 'universal' ? undefined : name;
    const entries = await Promise.all((await vsixFiles(common, target)).map(entryOf));
    write(target ? `emend-${target}.vsix` : 'emend.vsix', entries);
  }
}

async function entryOf(file: VsixFile): Promise<ZipEntry> {
  if ('contents' in file) return { path: file.path, ...(await deflate(Buffer.from(file.contents))) };
  const deflated = deflatedFiles.get(file.localPath) ?? (await deflate(readFileSync(file.localPath)));
  deflatedFiles.set(file.localPath, deflated);
  return { path: file.path, ...deflated };
}

function write(path: string, entries: readonly ZipEntry[]): void {
  const archive = zip(entries);
  const readers = entries.filter((entry) => entry.path.includes(`${READER_FOLDER}/`));
  const readerBytes = readers.reduce((sum, { bytes }) => sum + bytes.length, 0);
  const size = `${path}: ${megabytes(archive.length)}, of which the reader takes ${megabytes(readerBytes)}`;
  if (archive.length > MAX_BYTES) {
    rmSync(path, { force: true });
    return fail(`${size}. That is over the limit of ${megabytes(MAX_BYTES)}, so it was not written.`);
  }
  writeFileSync(path, archive);
  console.log(size);
}

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(2)} MB`;
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

main(process.argv.slice(2)).catch((error) => fail(messageOf(error)));
