import { END, START } from '../../ngram';
import type { EnglishModel } from '../language/english-model';
import { textOf } from '../text/token-change';
import type { Sentence } from '../text/sentence';
import type { Dictionary, WrittenWord } from '../language/dictionary';
import type { Term } from '../language/term';

/** The n-gram cost of some words where they stand. */
export interface NgramCost {
  /** Of the words themselves, after the two tokens before. */
  readonly own: number;
  /** Of the two tokens that follow. */
  readonly next: number;
}

/** What follows is taken to cost at least this, which spares look-ups for words that fit badly already. */
const MIN_NEXT_COST = 1.5;

/** A sentence as the n-gram model reads it, with the corrections that have been assumed so far. */
export class SentenceContext {
  /** By token; only words have one. */
  readonly words: readonly (WrittenWord | undefined)[];
  readonly english: EnglishModel;
  private readonly written: readonly number[];
  private readonly assumed: number[];
  private readonly costs: number[];

  constructor(
    readonly sentence: Sentence,
    dictionary: Dictionary,
  ) {
    const { tokens } = sentence;
    this.english = dictionary.english;
    this.words = dictionary.lookUpAll(tokens);
    this.written = tokens.map((token, at) => this.words[at]?.term.id ?? this.english.tokenId(token));
    this.assumed = [...this.written];
    this.costs = new Array<number>(tokens.length + 1).fill(NaN);
  }

  /** Tokens `from` to `to - 1` as a reader sees them. */
  text(from: number, to: number): string {
    return textOf(this.sentence.tokens.slice(from, to));
  }

  areAccepted(from: number, to: number): boolean {
    for (let at = from; at < to; at++) {
      if (this.words[at]?.accepted === false) return false;
    }
    return true;
  }

  opensSentence(at: number): boolean {
    return at === 0 || (at === 1 && this.sentence.tokens[0].kind === 'punctuation');
  }

  /** A word that is not a name, not part of a compound or of anything technical, and not one of the user's own. */
  isPlainWord(at: number): boolean {
    const word = this.words[at];
    if (word === undefined || word.own || this.isGlued(at, at + 1)) return false;
    return word.shape === 'lower' || (word.shape === 'capital' && this.opensSentence(at));
  }

  /** Whether a hyphen, a slash or the like ties the tokens to a neighbour. */
  isGlued(from: number, to: number): boolean {
    const { tokens } = this.sentence;
    const before = from > 0 && !tokens[from].spaceBefore && !'("—'.includes(tokens[from - 1].text);
    return before || (to < tokens.length && !tokens[to].spaceBefore && !'.,;:!?)"—'.includes(tokens[to].text));
  }

  writtenTerms(from: number, to: number): Term[] {
    return this.written.slice(from, to).map((id, offset) => this.words[from + offset]?.term ?? this.termWith(id));
  }

  /** Of a punctuation mark. */
  termOf(mark: string): Term {
    return this.termWith(this.english.id(mark));
  }

  /** Reads `term` at this token from now on. */
  assume(at: number, term: Term): void {
    this.assumed[at] = term.id;
    this.costs.fill(NaN, at, at + 3);
  }

  /** Of tokens for which nothing else has been assumed. */
  assumedFit(from: number, to: number): NgramCost {
    let own = 0;
    for (let at = from; at < to; at++) own += this.costAt(at) + (this.words[at]?.term.spelling ?? 0);
    return { own, next: this.costAt(to) + this.costAt(to + 1) };
  }

  /** Of `terms` in place of tokens `from` to `to - 1`. Gives up, with no result, once it is past `limit`. */
  fit(from: number, to: number, terms: readonly Term[], limit = Infinity): NgramCost | undefined {
    const { english } = this;
    let u = this.id(from - 2);
    let v = this.id(from - 1);
    let own = 0;
    for (const { id, spelling } of terms) {
      own += english.cost(u, v, id) + spelling;
      u = v;
      v = id;
    }
    if (own + MIN_NEXT_COST > limit) return undefined;
    let next = english.cost(u, v, this.id(to));
    if (own + next > limit) return undefined;
    if (to < this.assumed.length) next += english.cost(v, this.id(to), this.id(to + 1));
    return own + next > limit ? undefined : { own, next };
  }

  /** What the two tokens from `at` on cost out of context. */
  nextAlone(at: number): number {
    const second = at < this.assumed.length ? this.english.unigramCost(this.id(at + 1)) : 0;
    return this.english.unigramCost(this.id(at)) + second;
  }

  private termWith(id: number): Term {
    return { id, spelling: 0, alone: this.english.unigramCost(id) };
  }

  /** One past the last token is the sentence's end. */
  private costAt(at: number): number {
    if (at >= this.costs.length) return 0;
    if (Number.isNaN(this.costs[at])) this.costs[at] = this.english.cost(this.id(at - 2), this.id(at - 1), this.id(at));
    return this.costs[at];
  }

  private id(at: number): number {
    return at < 0 ? START : at < this.assumed.length ? this.assumed[at] : END;
  }
}
