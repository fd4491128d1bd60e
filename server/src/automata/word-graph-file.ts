import type { PackedArray, PackedReader } from '../core';
import { WordGraph } from './word-graph';

/** The graph as arrays of a model file. */
export function packWordGraph({ tables }: WordGraph): PackedArray[] {
  return [tables.firstArc, tables.wordCounts, tables.letters, tables.targets];
}

export function readWordGraph(file: PackedReader): WordGraph {
  return new WordGraph({
    firstArc: file.next(Uint32Array),
    wordCounts: file.next(Uint32Array),
    letters: file.next(Uint16Array),
    targets: file.next(Uint32Array),
  });
}
