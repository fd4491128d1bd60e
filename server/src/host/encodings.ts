import { isUtf8 } from 'node:buffer';

export interface Encoding {
  readonly name: string;
  /** The byte-order mark. */
  readonly mark: readonly number[];
  decode(bytes: Buffer): string;
  /** Throws if the encoding lacks one of the characters. */
  encode(text: string): Buffer;
  /** The byte offset that lies `units` UTF-16 units of decoded text after the byte offset `from`. */
  advance(bytes: Buffer, from: number, units: number): number;
}

/** Windows-1252 from 0x80 to 0x9F, where it departs from Latin-1. Node 20's own decoder gets these wrong. */
const WINDOWS_BLOCK = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

const WINDOWS_1252: Encoding = {
  name: 'Windows-1252',
  mark: [],
  decode: (bytes) =>
    bytes.toString('latin1').replace(/[\x80-\x9F]/g, (high) => WINDOWS_BLOCK[high.charCodeAt(0) - 0x80]),
  encode: (text) => Buffer.from([...text].map(windowsByte)),
  advance: (_, from, units) => from + units,
};

/** A byte that is not valid UTF-8 is read as Windows-1252, as when text was pasted from one into the other. */
const UTF_8: Encoding = {
  name: 'UTF-8',
  mark: [0xef, 0xbb, 0xbf],
  decode(bytes) {
    if (isUtf8(bytes)) return bytes.toString('utf8');
    let text = '';
    let decoded = 0;
    for (let at = 0; at < bytes.length; at += sequenceLength(bytes, at) || 1) {
      if (sequenceLength(bytes, at) > 0) continue;
      text += bytes.toString('utf8', decoded, at) + WINDOWS_1252.decode(bytes.subarray(at, at + 1));
      decoded = at + 1;
    }
    return text + bytes.toString('utf8', decoded);
  },
  encode: (text) => Buffer.from(text, 'utf8'),
  advance(bytes, from, units) {
    let at = from;
    for (let left = units; left > 0;) {
      const length = sequenceLength(bytes, at) || 1;
      at += length;
      left -= length === 4 ? 2 : 1;
    }
    return at;
  },
};

const UTF_16_LE: Encoding = {
  name: 'UTF-16',
  mark: [0xff, 0xfe],
  decode: (bytes) => bytes.toString('utf16le'),
  encode: (text) => Buffer.from(text, 'utf16le'),
  advance: (_, from, units) => from + 2 * units,
};

const UTF_16_BE: Encoding = {
  ...UTF_16_LE,
  mark: [0xfe, 0xff],
  decode: (bytes) => UTF_16_LE.decode(Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16()),
  encode: (text) => UTF_16_LE.encode(text).swap16(),
};

/** How much of a file's start is read to tell what it holds. */
export const SAMPLE_BYTES = 8192;

/** Tells the encoding from a byte-order mark, or else from the bytes. */
export function detectEncoding(bytes: Buffer): { encoding: Encoding; markLength: number } {
  const marked = [UTF_8, UTF_16_LE, UTF_16_BE].find(({ mark }) => mark.every((byte, at) => bytes[at] === byte));
  if (marked) return { encoding: marked, markLength: marked.mark.length };
  return { encoding: unmarkedUtf16(bytes) ?? (isMostlyUtf8(bytes) ? UTF_8 : WINDOWS_1252), markLength: 0 };
}

/** In Latin script, nearly every other byte of UTF-16 is zero. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  const length = Math.min(bytes.length, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at % 2]++;
  if (zeros[1] > length / 4 && zeros[0] < length / 20) return UTF_16_LE;
  if (zeros[0] > length / 4 && zeros[1] < length / 20) return UTF_16_BE;
  return undefined;
}

function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  let balance = 0;
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    if (length !== 1) balance += length === 0 ? -1 : 1;
    at += length || 1;
  }
  return balance >= 0;
}

/** The length of the UTF-8 sequence at an offset; 0 if it is not valid. */
function sequenceLength(bytes: Buffer, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  const length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
  return (bytes[at + 1] & 0xc0) === 0x80 && isUtf8(bytes.subarray(at, at + length)) ? length : 0;
}

function windowsByte(character: string): number {
  const inBlock = WINDOWS_BLOCK.indexOf(character);
  if (inBlock >= 0) return 0x80 + inBlock;
  const code = character.charCodeAt(0);
  if (code < 0x80 || (code >= 0xa0 && code <= 0xff)) return code;
  throw new Error(`it is saved as Windows-1252, which has no "${character}"`);
}
