import { NumberList } from './number-list';
import { END, RESERVED_TOKENS, START, UNKNOWN } from './vocabulary';

/** Sentences as one run of ids, each between START and END. */
export interface EncodedCorpus {
  readonly tokens: readonly string[];
  readonly ids: Uint32Array;
}

/** Training text, at four bytes a token. */
export class Corpus {
  private readonly ids = new NumberList(Uint32Array);
  private readonly idsByToken = new Map(RESERVED_TOKENS.map((token, id) => [token, id]));
  private readonly counts = RESERVED_TOKENS.map(() => 0);
  private added = 0;

  get tokenCount(): number {
    return this.added;
  }

  /** One sentence, line or file: no n-gram reaches beyond it. */
  add(tokens: Iterable<string>): void {
    this.ids.push(START);
    for (const token of tokens) {
      const id = this.idsByToken.get(token) ?? this.intern(token);
      this.counts[id]++;
      this.ids.push(id > END ? id : UNKNOWN);
      this.added++;
    }
    this.ids.push(END);
  }

  /** Renumbers the tokens, most frequent first. Those that are too rare become UNKNOWN. */
  encode(minTokenCount: number, maxTokens: number): EncodedCorpus {
    const kept = [...this.idsByToken]
      .filter(([, id]) => id <= END || this.counts[id] >= minTokenCount)
      .sort(([, a], [, b]) => (a <= END || b <= END ? a - b : this.counts[b] - this.counts[a]))
      .slice(0, maxTokens);
    const renumbered = new Uint32Array(this.counts.length);
    kept.forEach(([, id], rank) => (renumbered[id] = rank));
    return { tokens: kept.map(([token]) => token), ids: this.ids.values.map((id) => renumbered[id]) };
  }

  private intern(token: string): number {
    // A copy, because a substring would keep the whole text that it was cut from in memory.
    this.idsByToken.set([...token].join(''), this.counts.length);
    return this.counts.push(0) - 1;
  }
}
