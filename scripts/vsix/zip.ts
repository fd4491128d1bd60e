// vsce's own writer has one way to deflate, and would compress the models again for each platform.
import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';

export interface Deflated {
  readonly bytes: Buffer;
  readonly checksum: number;
  readonly originalSize: number;
}

export interface ZipEntry extends Deflated {
  readonly path: string;
}

/** Quantised weights repeat only by chance, and come out smaller if no repeats are looked for. */
const STRATEGIES = [constants.Z_DEFAULT_STRATEGY, constants.Z_HUFFMAN_ONLY];
const GZIP = { header: 10, trailer: 8 };

const SIGNATURES = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50 };
const VERSION = 20;
const MADE_ON_UNIX = 3 << 8;
const UTF8_NAMES = 1 << 11;
const DEFLATE = 8;
/** 1 January 1980, so that the same files give the same archive. */
const DATE = (1 << 5) | 1;
const REGULAR_FILE = 0o100644;

export async function deflate(original: Buffer): Promise<Deflated> {
  const attempts = await Promise.all(
    STRATEGIES.map((strategy) => promisify(gzip)(original, { level: 9, memLevel: 9, strategy })),
  );
  // A gzip file is a deflate stream between a header, and a trailer that starts with the same CRC-32 as zip's.
  const [best] = attempts.sort((a, b) => a.length - b.length);
  const end = best.length - GZIP.trailer;
  return { bytes: best.subarray(GZIP.header, end), checksum: best.readUInt32LE(end), originalSize: original.length };
}

export function zip(entries: readonly ZipEntry[]): Buffer {
  const files: Buffer[] = [];
  const records: Buffer[] = [];
  let offset = 0;
  for (const { path, bytes, checksum, originalSize } of entries) {
    const name = Buffer.from(path);
    const description = Buffer.concat([
      u16(VERSION, UTF8_NAMES, DEFLATE, 0, DATE),
      u32(checksum, bytes.length, originalSize),
      u16(name.length, 0),
    ]);
    const header = Buffer.concat([u32(SIGNATURES.local), description, name]);
    files.push(header, bytes);
    records.push(u32(SIGNATURES.central), u16(MADE_ON_UNIX | VERSION), description);
    records.push(u16(0, 0, 0), u32(REGULAR_FILE * 2 ** 16, offset), name);
    offset += header.length + bytes.length;
  }
  const directory = Buffer.concat(records);
  const end = [u32(SIGNATURES.end), u16(0, 0, entries.length, entries.length), u32(directory.length, offset), u16(0)];
  return Buffer.concat([...files, directory, ...end]);
}

const u16 = (...values: number[]): Buffer => littleEndian(2, values);
const u32 = (...values: number[]): Buffer => littleEndian(4, values);

function littleEndian(width: number, values: readonly number[]): Buffer {
  const bytes = Buffer.alloc(width * values.length);
  values.forEach((value, index) => bytes.writeUIntLE(value, index * width, width));
  return bytes;
}
