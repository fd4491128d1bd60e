import { readFileSync, statSync } from 'node:fs';
import { type Edit, byPlace } from '../core';
import { type Encoding, SAMPLE_BYTES, detectEncoding } from './encodings';
import { fileError } from './file-error';

/** A file as it was saved, and the text in it: no byte-order mark, line ends untouched. */
export interface TextFile {
  readonly text: string;
  readonly bytes: Buffer;
  readonly encoding: Encoding;
  readonly markLength: number;
}

export interface SkippedFile {
  /** Completes "skipped because". */
  readonly skipped: string;
}

/** A larger file is not even read, so that it cannot exhaust the heap. */
export const MAX_FILE_BYTES = 32 * 2 ** 20;
export const TOO_LARGE: SkippedFile = { skipped: `it is larger than ${MAX_FILE_BYTES / 2 ** 20} MB` };

/** Text holds few control characters besides white space, and no zero. */
const CONTROL = /[^\P{Cc}\s\x80-\x9F]/gu;
const MAX_SHARE_OF_CONTROLS = 0.08;

/** Throws an error that names the path and the cause if the file cannot be read. */
export function readTextFile(path: string, name = path): TextFile | SkippedFile {
  try {
    const stats = statSync(path);
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    return stats.size > MAX_FILE_BYTES ? TOO_LARGE : decodeText(readFileSync(path));
  } catch (error) {
    throw fileError('read', name, error);
  }
}

/** For a file that has to be text. */
export function requireText(file: TextFile | SkippedFile, name: string): TextFile {
  if ('skipped' in file) throw fileError('read', name, file.skipped);
  return file;
}

export function readText(path: string): string {
  return requireText(readTextFile(path), path).text;
}

export function decodeText(bytes: Buffer): TextFile | SkippedFile {
  const { encoding, markLength } = detectEncoding(bytes);
  const sample = encoding.decode(bytes.subarray(markLength, SAMPLE_BYTES));
  const controls = sample.match(CONTROL)?.length ?? 0;
  if (sample.includes('\0') || controls > 8 + sample.length * MAX_SHARE_OF_CONTROLS) return { skipped: 'it is binary' };
  return { text: encoding.decode(bytes.subarray(markLength)), bytes, encoding, markLength };
}

/** Applies edits that do not overlap to the text and to the bytes. Every byte outside the edits is kept. */
export function editTextFile(file: TextFile, edits: readonly Edit[]): TextFile {
  const { bytes, encoding, markLength } = file;
  const pieces = [bytes.subarray(0, markLength)];
  let offset = 0;
  let byteOffset = markLength;
  for (const edit of edits.toSorted(byPlace)) {
    const byteStart = encoding.advance(bytes, byteOffset, edit.start - offset);
    pieces.push(bytes.subarray(byteOffset, byteStart), encoding.encode(edit.text));
    byteOffset = encoding.advance(bytes, byteStart, edit.end - edit.start);
    offset = edit.end;
  }
  const edited = Buffer.concat([...pieces, bytes.subarray(byteOffset)]);
  return { ...file, bytes: edited, text: encoding.decode(edited.subarray(markLength)) };
}
