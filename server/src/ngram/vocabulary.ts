import { type PackedArray, type PackedReader, type UnsignedArray, narrowest } from '../core';

export const UNKNOWN = 0;
export const START = 1;
export const END = 2;
/** The tokens of those ids, as ARPA files spell them. */
export const RESERVED_TOKENS: readonly string[] = ['<unk>', '<s>', '</s>'];

const SLOTS_PER_TOKEN = 1.5;

/** Tokens and their ids, as a hash table that is used straight from the file. */
export class Vocabulary {
  readonly size: number;
  private readonly characters: UnsignedArray;
  private readonly starts: UnsignedArray;
  /** Open addressing; UNKNOWN marks a free slot. */
  private readonly slots: UnsignedArray;

  constructor(file: PackedReader) {
    this.characters = file.nextUnsigned();
    this.starts = file.nextUnsigned();
    this.slots = file.nextUnsigned();
    this.size = this.starts.length - 1;
    if (!this.slots.includes(UNKNOWN)) file.refuse('the file is damaged: its vocabulary is overfull');
  }

  id(token: string): number {
    const { slots } = this;
    for (let slot = hash(token) % slots.length; slots[slot] !== UNKNOWN; slot = (slot + 1) % slots.length) {
      if (this.isSpelt(slots[slot], token)) return slots[slot];
    }
    return UNKNOWN;
  }

  token(id: number): string {
    const end = Math.min(this.starts[id + 1], this.characters.length);
    let token = '';
    for (let at = this.starts[id]; at < end; at++) token += String.fromCharCode(this.characters[at]);
    return token;
  }

  private isSpelt(id: number, token: string): boolean {
    const start = this.starts[id];
    if (this.starts[id + 1] - start !== token.length) return false;
    for (let at = 0; at < token.length; at++) {
      if (this.characters[start + at] !== token.charCodeAt(at)) return false;
    }
    return true;
  }
}

export function packVocabulary(tokens: readonly string[]): PackedArray[] {
  const starts = new Uint32Array(tokens.length + 1);
  const slots = new Uint32Array(Math.ceil(tokens.length * SLOTS_PER_TOKEN));
  tokens.forEach((token, id) => {
    starts[id + 1] = starts[id] + token.length;
    let slot = hash(token) % slots.length;
    while (slots[slot] !== UNKNOWN) slot = (slot + 1) % slots.length;
    slots[slot] = id;
  });
  const text = tokens.join('');
  const characters = new Uint16Array(text.length).map((_, at) => text.charCodeAt(at));
  return [narrowest(characters), narrowest(starts), narrowest(slots)];
}

/** Part of the file format. */
function hash(token: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < token.length; at++) value = Math.imul(value ^ token.charCodeAt(at), 0x01000193);
  return value >>> 2;
}
