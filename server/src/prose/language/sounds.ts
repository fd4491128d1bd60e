import { type WordGraph, readWordGraph } from '../../automata';
import { type PackedFormat, PackedReader } from '../../core';
import { Postings } from './postings';

export const SOUNDS_PATH = 'spelling/sounds.bin';
export const SOUNDS_FORMAT: PackedFormat = { tag: 'SNDS', version: 1, description: 'list of sounds' };

/** How common words are said. A word is its index in the word list, and a pronunciation has a letter per phone. */
export class Sounds {
  private readonly pronunciations: WordGraph;
  private readonly byWord: Postings;
  private readonly byPronunciation: Postings;

  constructor(bytes: Uint8Array) {
    const file = new PackedReader(SOUNDS_FORMAT, bytes, SOUNDS_PATH);
    this.pronunciations = readWordGraph(file);
    this.byWord = Postings.read(file);
    this.byPronunciation = Postings.read(file);
  }

  /** The words and the pairs of words that can sound as these do in a row. */
  sameSound(words: readonly number[]): number[][] {
    const said = words.reduce(
      (beginnings, word) => beginnings.flatMap((phones) => this.phonesOf(word).map((next) => runOn(phones, next))),
      [''],
    );
    return said.flatMap((phones) => [...this.wordsSaid(phones).map((word) => [word]), ...this.pairsSaid(phones)]);
  }

  private pairsSaid(phones: string): number[][] {
    const pairs: number[][] = [];
    for (let cut = 1; cut < phones.length; cut++) {
      for (const first of this.wordsSaid(phones.slice(0, cut))) {
        const seconds = [...this.wordsSaid(phones.slice(cut)), ...this.wordsSaid(phones.slice(cut - 1))];
        pairs.push(...seconds.map((second) => [first, second]));
      }
    }
    return pairs;
  }

  private phonesOf(word: number): string[] {
    return this.byWord.get(word).map((index) => this.pronunciations.wordAt(index));
  }

  private wordsSaid(phones: string): number[] {
    const index = this.pronunciations.indexOf(phones);
    return index < 0 ? [] : this.byPronunciation.get(index);
  }
}

/** A phone that ends one word and begins the next is said once. */
function runOn(first: string, second: string): string {
  return first + (first.at(-1) === second[0] ? second.slice(1) : second);
}
