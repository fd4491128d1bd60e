import { END_OF_INPUT, type TokenArc, type LatticeNode } from '../../../parsing';
import type { ScoredArc } from '../lattice';
import type { EstimatedGrammar } from './estimates';
import type { LexicalEntry, Lexicon, WordReading } from './lexicon';
import type { Tagger } from './tagger';
import type { Word } from '../../text/words';

export interface WordArc extends TokenArc {
  readonly features: number;
  /** More than one for a phrase or a quotation. */
  readonly words: readonly Word[];
  readonly lemma: string;
  /** The tagger's share of `cost`. */
  readonly doubt: number;
  /** Set on the arcs of an alternative path. */
  readonly path: AlternativePath | undefined;
}

/** Other words that may stand in place of words `from` to `to - 1`. */
export interface AlternativePath {
  readonly from: number;
  readonly to: number;
  readonly words: readonly Word[];
  readonly cost: number;
  /** Absent if these are the words as written. */
  readonly arc?: ScoredArc;
}

export interface LatticeOptions {
  /** Tags that cost more than this are left out. */
  readonly tagBeam: number;
  /** Replaces the tagger, when the tags are known. */
  readonly tagCosts?: (word: Word, entry: LexicalEntry) => number[];
}

/** The tagger and the grammar both judge by the neighbouring words, so its evidence counts for less than it claims. */
const TAGGER_WEIGHT = 0.75;
/** The classes of function words overlap, so the tagger may never have seen one that the grammar needs. */
const MAX_LISTED_TAG_COST = 7;
/** A listed phrase is likelier than its words by chance. */
const PHRASE_GAIN_PER_WORD = 1;
/** The cost of leaving what is between brackets or quotation marks unread. */
const UNREAD = { brackets: 3, quotation: 0, perWord: 0.6, maxQuotedWords: 12 };
const BRACKETS: Readonly<Record<string, string>> = { ')': '(', ']': '[' };

/** Turns words into the lattice of their tagged readings. */
export class LatticeBuilder {
  private readonly bracketed: number;
  private readonly code: number;
  /** The mask of the one feature that an unread span takes from its first word. */
  private readonly onset: number;

  constructor(
    private readonly estimated: EstimatedGrammar,
    private readonly lexicon: Lexicon,
    private readonly tagger: Tagger,
  ) {
    this.bracketed = estimated.grammar.names.indexOf('Bracketed');
    this.onset = estimated.grammar.features.find(({ name }) => name === 'onset')!.mask;
    this.code = estimated.grammar.names.indexOf('Code');
  }

  build(words: readonly Word[], paths: readonly AlternativePath[], options: LatticeOptions): LatticeNode<WordArc>[] {
    const entries = words.map((word) => this.lexicon.entry(word));
    const clues = words.map((word, index) => this.tagger.clues(word, entries[index]));
    const nodes = [{ incoming: [] as WordArc[], next: [] as number[] }];
    const addNode = (incoming: WordArc[]): number => {
      for (const { from, terminal } of incoming) {
        if (nodes[from].next.at(-1) !== terminal) nodes[from].next.push(terminal);
      }
      return nodes.push({ incoming, next: [] }) - 1;
    };
    const tagged = (word: Word, entry: LexicalEntry, before: number, after: number): number[] => {
      if (options.tagCosts) return options.tagCosts(word, entry);
      if (entry.tags.length === 1) return [0];
      return this.tagger.costs(entry, this.tagger.featuresOf(this.tagger.clues(word, entry), clues, before, after));
    };
    /** The node before each word. */
    const boundaries = [0];
    const spans = this.spans(words, entries);
    for (let to = 1; to <= words.length; to++) {
      const incoming: WordArc[] = [];
      const costs = tagged(words[to - 1], entries[to - 1], to - 2, to);
      this.addArcs(incoming, boundaries[to - 1], words[to - 1], entries[to - 1], costs, options.tagBeam);
      for (const span of spans) {
        if (span.to === to) {
          incoming.push(this.arc(boundaries[span.from], words.slice(span.from, to), span.reading, span.cost, 0));
        }
      }
      for (const path of paths) {
        if (path.to !== to) continue;
        let from = boundaries[path.from];
        path.words.forEach((word, index) => {
          const isLast = index === path.words.length - 1;
          const arcs = isLast ? incoming : [];
          const entry = this.lexicon.entry(word);
          const inContext =
            path.words.length === 1 ? tagged(word, entry, path.from - 1, to) : entry.tags.map(({ prior }) => -prior);
          this.addArcs(arcs, from, word, entry, inContext, options.tagBeam, path, index === 0 ? path.cost : 0);
          if (!isLast) from = addNode(arcs);
        });
      }
      boundaries.push(addNode(incoming));
    }
    nodes.at(-1)!.next.push(END_OF_INPUT);
    return nodes.slice(1);
  }

  private addArcs(
    arcs: WordArc[],
    from: number,
    word: Word,
    entry: LexicalEntry,
    costs: number[],
    beam: number,
    path?: AlternativePath,
    extra = 0,
  ): void {
    const words = [word];
    const best = Math.min(...costs);
    entry.tags.forEach(({ readings, isListed }, index) => {
      const cost = isListed ? Math.min(costs[index], MAX_LISTED_TAG_COST) : costs[index];
      if (cost > best + beam) return;
      const doubt = TAGGER_WEIGHT * cost;
      for (const reading of readings) arcs.push(this.arc(from, words, reading, extra, doubt, path));
    });
    for (const mark of entry.marks) arcs.push(this.arc(from, words, mark, extra, 0, path));
  }

  private arc(
    from: number,
    words: readonly Word[],
    reading: WordReading,
    extra: number,
    doubt: number,
    path?: AlternativePath,
  ): WordArc {
    const { terminal, features, lemma } = reading;
    const cost = reading.cost + this.estimated.terminalShares[terminal] + extra + doubt;
    return { from, terminal, features, cost, words, lemma, doubt, path };
  }

  /** Readings of several words as one: listed phrases, and whatever stands in brackets or quotation marks. */
  private spans(
    words: readonly Word[],
    entries: readonly LexicalEntry[],
  ): { from: number; to: number; reading: WordReading; cost: number }[] {
    const spans: { from: number; to: number; reading: WordReading; cost: number }[] = [];
    const unread = (terminal: number, from: number, to: number, cost: number): unknown =>
      spans.push({
        from,
        to,
        reading: { terminal, features: entries[from].tags[0].readings[0].features | ~this.onset, cost, lemma: '' },
        cost: UNREAD.perWord * (to - from),
      });
    const open: number[] = [];
    let quoteStart = -Infinity;
    entries.forEach(({ lower, phrases }, from) => {
      for (const { words: phrase, reading } of phrases) {
        if (!phrase.every((word, offset) => entries[from + offset]?.lower === word)) continue;
        spans.push({ from, to: from + phrase.length, reading, cost: -PHRASE_GAIN_PER_WORD * (phrase.length - 1) });
      }
      if (lower === '(' || lower === '[') open.push(from);
      else if (open.length > 0 && BRACKETS[lower] === entries[open.at(-1)!].lower) {
        unread(this.bracketed, open.pop()!, from + 1, UNREAD.brackets);
      }
      if (words[from].opensQuote) quoteStart = from;
      if (words[from].closesQuote && from - quoteStart < UNREAD.maxQuotedWords) {
        unread(this.code, quoteStart, from + 1, UNREAD.quotation);
        // American usage puts the sentence's own comma or full stop inside.
        if (from > quoteStart && words[from].kind === 'punctuation') {
          unread(this.code, quoteStart, from, UNREAD.quotation);
        }
        quoteStart = -Infinity;
      }
    });
    return spans;
  }
}
