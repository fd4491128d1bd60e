import { type PackedFormat, PackedReader, packArrays, packText } from '../core';
import { PackedLevel, packLevel } from './packed-level';
import { MAX_ORDER, type NgramTable } from './trie';
import { END, Vocabulary, packVocabulary } from './vocabulary';

const FORMAT: PackedFormat = { tag: 'NGRM', version: 1, description: 'n-gram model' };

const UNITS = ['word', 'character', 'token'] as const;
export type Unit = (typeof UNITS)[number];

export interface ModelContents {
  readonly unit: Unit;
  readonly vocabulary: Vocabulary;
  readonly levels: readonly PackedLevel[];
}

export function packModel({ tokens, levels }: NgramTable, unit: Unit): Uint8Array {
  return packArrays(FORMAT, [packText(unit), ...packVocabulary(tokens), ...levels.flatMap(packLevel)]);
}

/** `verify` reads the whole file, to find any damage now: do that with files that users bring. */
export function readModel(bytes: Uint8Array, fileName: string, verify: boolean): ModelContents {
  const file = new PackedReader(FORMAT, bytes, fileName);
  if (verify) file.verifyChecksum();
  const unitName = file.nextText();
  const unit = UNITS.find((known) => known === unitName) ?? file.refuse('the file is damaged: it has no known unit');
  const vocabulary = new Vocabulary(file);
  const levels: PackedLevel[] = [];
  while (file.remaining > 0) levels.push(new PackedLevel(file));
  const fits = levels.every(
    ({ size }, depth) => size === (depth === 0 ? vocabulary.size : levels[depth - 1].childCount),
  );
  if (!fits || vocabulary.size <= END || levels.length === 0 || levels.length > MAX_ORDER) {
    file.refuse('the file is damaged: its tables do not fit together');
  }
  return { unit, vocabulary, levels };
}

export function unpackModel({ vocabulary, levels }: ModelContents): NgramTable {
  return {
    tokens: Array.from({ length: vocabulary.size }, (_, id) => vocabulary.token(id)),
    levels: levels.map((level, depth) => level.unpack(depth === levels.length - 1)),
  };
}
