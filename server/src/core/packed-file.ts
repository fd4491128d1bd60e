/**
 * The container of every model file: a list of typed arrays that are viewed in place, never parsed.
 *
 * Little-endian 32-bit words: "EMND", the format's tag, its version, a checksum of all that follows it, the number of
 * arrays, then each array's element type and length. The arrays follow, each on a 4-byte boundary.
 */
export interface PackedFormat {
  /** Four ASCII characters. */
  readonly tag: string;
  readonly version: number;
  /** What error messages call such a file. */
  readonly description: string;
}

export type UnsignedArray = Uint8Array | Uint16Array | Uint32Array;
export type PackedArray = UnsignedArray | Int32Array | Float32Array;

export class ModelFileError extends Error {
  constructor(fileName: string, cause: string) {
    super(`${fileName}: ${cause}`);
  }
}

const MAGIC = 'EMND';
const HEADER = { magic: 0, tag: 1, version: 2, checksum: 3, arrayCount: 4, length: 5 };
/** An element type is stored as its index here. */
const ELEMENT_TYPES = [Uint8Array, Uint16Array, Uint32Array, Int32Array, Float32Array] as const;

export function packArrays(format: PackedFormat, arrays: readonly PackedArray[]): Uint8Array {
  let at = HEADER.length + 2 * arrays.length;
  const words = new Uint32Array(arrays.reduce((sum, array) => sum + wordsFor(array.byteLength), at));
  const bytes = new Uint8Array(words.buffer);
  arrays.forEach((array, index) => {
    words.set([ELEMENT_TYPES.findIndex((type) => array instanceof type), array.length], HEADER.length + 2 * index);
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), 4 * at);
    at += wordsFor(array.byteLength);
  });
  words.set([asWord(MAGIC), asWord(format.tag), format.version, 0, arrays.length]);
  words[HEADER.checksum] = checksum(words);
  return bytes;
}

/** Hands out a file's arrays in the order in which they were packed. */
export class PackedReader {
  private readonly words: Uint32Array;
  private readonly arrays: PackedArray[] = [];
  private taken = 0;

  constructor(
    format: PackedFormat,
    bytes: Uint8Array,
    private readonly fileName: string,
  ) {
    const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
    this.words = new Uint32Array(aligned.buffer, aligned.byteOffset, Math.floor(aligned.length / 4));
    this.checkHeader(format);
    this.viewArrays();
  }

  get remaining(): number {
    return this.arrays.length - this.taken;
  }

  next<Type extends (typeof ELEMENT_TYPES)[number]>(type: Type): Type['prototype'] {
    const array = this.arrays[this.taken++];
    return array instanceof type ? array : this.refuse('the file is damaged: an array is missing');
  }

  /** An array that was packed with `narrowest`. */
  nextUnsigned(): UnsignedArray {
    return this.next([Uint8Array, Uint16Array].find((type) => this.arrays[this.taken] instanceof type) ?? Uint32Array);
  }

  /** A string that was packed with `packText`. */
  nextText(): string {
    return new TextDecoder().decode(this.next(Uint8Array));
  }

  /** Reads every byte, so it is meant for the files that users bring. */
  verifyChecksum(): void {
    if (checksum(this.words) !== this.words[HEADER.checksum]) this.refuse('the file is damaged: its checksum is wrong');
  }

  refuse(cause: string): never {
    throw new ModelFileError(this.fileName, cause);
  }

  private checkHeader({ tag, version, description }: PackedFormat): void {
    const { words } = this;
    if (words[HEADER.magic] !== asWord(MAGIC)) this.refuse(`not an Emend ${description}`);
    if (words.length < HEADER.length) this.refuse('the file is truncated');
    if (words[HEADER.tag] !== asWord(tag)) this.refuse(`not an Emend ${description}, but a model of another kind`);
    if (words[HEADER.version] !== version) {
      const age = words[HEADER.version] > version ? 'a newer' : 'an older';
      this.refuse(`written by ${age} Emend: its format is ${words[HEADER.version]}, and this one reads ${version}`);
    }
  }

  private viewArrays(): void {
    const { words } = this;
    const tableEnd = HEADER.length + 2 * words[HEADER.arrayCount];
    let at = tableEnd;
    if (at > words.length) this.refuse('the file is truncated');
    for (let entry = HEADER.length; entry < tableEnd; entry += 2) {
      const type = ELEMENT_TYPES[words[entry]] ?? this.refuse('the file is damaged: an array has no known type');
      const end = at + wordsFor(words[entry + 1] * type.BYTES_PER_ELEMENT);
      if (end > words.length) this.refuse('the file is truncated');
      this.arrays.push(new type(words.buffer as ArrayBuffer, words.byteOffset + 4 * at, words[entry + 1]));
      at = end;
    }
  }
}

/** The values in the smallest unsigned array that holds them. */
export function narrowest(values: ArrayLike<number>): UnsignedArray {
  let largest = 0;
  for (let index = 0; index < values.length; index++) largest = Math.max(largest, values[index]);
  if (largest <= 0xff) return new Uint8Array(values);
  return largest <= 0xffff ? new Uint16Array(values) : new Uint32Array(values);
}

export function packText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function wordsFor(byteCount: number): number {
  return Math.ceil(byteCount / 4);
}

function asWord(fourCharacters: string): number {
  return new Uint32Array(packText(fourCharacters).slice().buffer)[0];
}

function checksum(words: Uint32Array): number {
  let hash = 0x811c9dc5;
  for (let index = HEADER.checksum + 1; index < words.length; index++) {
    hash = Math.imul(hash ^ words[index], 0x01000193);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}
