/** The arcs of state `s` are `firstArc[s]` to `firstArc[s + 1] - 1`, in order of their letters. The root is the last state. */
export interface WordGraphTables {
  readonly firstArc: Uint32Array;
  /** Twice the number of words that can be finished from a state, plus 1 if one ends there. */
  readonly wordCounts: Uint32Array;
  readonly letters: Uint16Array;
  readonly targets: Uint32Array;
}

/**
 * The minimal deterministic automaton of a set of words. It numbers them in sorted order, so that data about them can
 * live in plain arrays.
 */
export class WordGraph {
  readonly root: number;
  readonly size: number;

  constructor(readonly tables: WordGraphTables) {
    this.root = tables.wordCounts.length - 1;
    this.size = tables.wordCounts[this.root] >>> 1;
  }

  static of(words: Iterable<string>): WordGraph {
    const builder = new Builder();
    for (const word of [...words].sort()) builder.add(word);
    return new WordGraph(builder.finish());
  }

  has(word: string): boolean {
    return this.indexOf(word) >= 0;
  }

  /** The word's place in sorted order, or -1. */
  indexOf(word: string): number {
    const { firstArc, wordCounts, letters, targets } = this.tables;
    let state = this.root;
    let index = 0;
    for (let at = 0; at < word.length; at++) {
      const letter = word.charCodeAt(at);
      const end = firstArc[state + 1];
      let arc = firstArc[state];
      index += wordCounts[state] & 1;
      for (; arc < end && letters[arc] < letter; arc++) index += wordCounts[targets[arc]] >>> 1;
      if (arc === end || letters[arc] !== letter) return -1;
      state = targets[arc];
    }
    return wordCounts[state] & 1 ? index : -1;
  }

  wordAt(index: number): string {
    if (!(index >= 0 && index < this.size)) throw new RangeError(`No word ${index} in a graph of ${this.size} words`);
    const { firstArc, wordCounts, letters, targets } = this.tables;
    let word = '';
    let state = this.root;
    let toSkip = index;
    for (;;) {
      toSkip -= wordCounts[state] & 1;
      if (toSkip < 0) return word;
      let arc = firstArc[state];
      while (toSkip >= wordCounts[targets[arc]] >>> 1) toSkip -= wordCounts[targets[arc++]] >>> 1;
      word += String.fromCharCode(letters[arc]);
      state = targets[arc];
    }
  }

  /** For each state, the least of `costs` (by word index) among the words that pass through it. */
  floors(costs: Uint8Array): Uint8Array {
    const { firstArc, wordCounts, targets } = this.tables;
    const floors = new Uint8Array(wordCounts.length).fill(0xff);
    let index = 0;
    const visit = (state: number): number => {
      let least = wordCounts[state] & 1 ? costs[index++] : 0xff;
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) least = Math.min(least, visit(targets[arc]));
      floors[state] = Math.min(floors[state], least);
      return least;
    };
    visit(this.root);
    return floors;
  }
}

/**
 * Takes words in sorted order. Only the states along the latest word are open; once a word branches off, those past the
 * branch can no longer change, and each is merged with an equal state or stored (Daciuk et al., 2000).
 */
class Builder {
  private readonly firstArc = [0];
  private readonly wordCounts: number[] = [];
  private readonly letters: number[] = [];
  private readonly targets: number[] = [];
  /** Stored states by hash, with chains through `sameHash`. */
  private readonly byHash = new Map<number, number>();
  private readonly sameHash: number[] = [];
  /** The finished arcs of all open states, as letter and target, the deepest state's last. */
  private readonly openArcs: number[] = [];
  private readonly openFirstArc = [0];
  private readonly openFinal = [0];
  private latest = '';

  add(word: string): void {
    let shared = 0;
    while (shared < word.length && word.charCodeAt(shared) === this.latest.charCodeAt(shared)) shared++;
    this.closeDownTo(shared);
    for (let depth = shared + 1; depth <= word.length; depth++) {
      this.openFirstArc[depth] = this.openArcs.length;
      this.openFinal[depth] = 0;
    }
    this.openFinal[word.length] = 1;
    this.latest = word;
  }

  finish(): WordGraphTables {
    this.closeDownTo(0);
    this.close(0);
    return {
      firstArc: Uint32Array.from(this.firstArc),
      wordCounts: Uint32Array.from(this.wordCounts),
      letters: Uint16Array.from(this.letters),
      targets: Uint32Array.from(this.targets),
    };
  }

  private closeDownTo(depth: number): void {
    for (let open = this.latest.length; open > depth; open--) {
      const state = this.close(open);
      this.openArcs.push(this.latest.charCodeAt(open - 1), state);
    }
  }

  private close(depth: number): number {
    const { openArcs } = this;
    const first = this.openFirstArc[depth];
    let wordCount = this.openFinal[depth];
    let hash = wordCount;
    for (let at = first; at < openArcs.length; at += 2) {
      wordCount += this.wordCounts[openArcs[at + 1]] & ~1;
      hash = Math.imul(Math.imul(hash, 31) + openArcs[at], 0x01000193) + openArcs[at + 1];
    }
    wordCount += 2 * this.openFinal[depth];
    hash &= 0x3fffffff;
    const chain = this.byHash.get(hash) ?? -1;
    let state = chain;
    while (state >= 0 && !this.equalsOpen(state, first, wordCount)) state = this.sameHash[state];
    if (state < 0) {
      state = this.store(first, wordCount);
      this.sameHash.push(chain);
      this.byHash.set(hash, state);
    }
    while (openArcs.length > first) openArcs.pop();
    return state;
  }

  private equalsOpen(state: number, first: number, wordCount: number): boolean {
    const { openArcs, firstArc } = this;
    if (this.wordCounts[state] !== wordCount) return false;
    if (2 * (firstArc[state + 1] - firstArc[state]) !== openArcs.length - first) return false;
    for (let arc = firstArc[state], at = first; at < openArcs.length; arc++, at += 2) {
      if (this.letters[arc] !== openArcs[at] || this.targets[arc] !== openArcs[at + 1]) return false;
    }
    return true;
  }

  private store(first: number, wordCount: number): number {
    for (let at = first; at < this.openArcs.length; at += 2) {
      this.letters.push(this.openArcs[at]);
      this.targets.push(this.openArcs[at + 1]);
    }
    this.firstArc.push(this.letters.length);
    return this.wordCounts.push(wordCount) - 1;
  }
}
