/**
 * What every step knows of English: words, inflections, sounds, the costs of slips and the n-gram models.
 * It must not know the lattice, or decide anything.
 */
import { type NearbyWord, type WordSearch, nearbyWords, WordGraph } from '../../automata';
import { RecentCache } from '../../core';
import { UNKNOWN } from '../../ngram';
import { type CaseShape, shapeOf } from '../text/casing';
import type { Token } from '../text/sentence';
import { Compounds } from './compounds';
import type { EnglishModel } from './english-model';
import type { ProseOptions } from '../options';
import type { Candidate } from '../propose/candidate';
import type { SpellingData } from './spelling-data';
import type { Term, WordEntry } from './term';
import { ACCEPTED, COST_STEP, DIALECTS, NEVER, Trait, type WordList } from './word-list';

export interface WrittenWord {
  /** In lower case, without `ending`. */
  readonly key: string;
  /** A possessive or contracted ending, such as 's, that the word list does not spell out. */
  readonly ending: string;
  readonly shape: CaseShape;
  /** In the word list, or -1. */
  readonly index: number;
  readonly traits: number;
  /** A word as it stands, though perhaps not the one that was meant. */
  readonly accepted: boolean;
  /** The user listed it, so it is never questioned. */
  readonly own: boolean;
  readonly term: Term;
  /** The error model keeps them here once it has found them. */
  candidates: readonly Candidate[] | undefined;
}

/** Keeps memory level in a server that runs for days. */
const CACHED_LETTERS = 120_000;
/** A word that the user listed is taken to be about as likely as a common technical term. */
const OWN_WORD_COST = 10;
/** A digit among letters, in scanned text: enough to tell "br0wn" from "utf8". */
const DIGIT_COST = 5;
/** For a listed word that is too rare to have a cost of its own. */
const RAREST_WORD_COST = 19;
/** For a form with an ending that the n-gram model has met only without it. */
const ENDING_COST = 5;
const ENDING = /(?<=.)'(?:s|d|ll|ve|re)$/;
/** The s of a British -ise, as in "tokeniser", but not that of a misspelt "resize" or "outsize". */
const BRITISH_S = /(?<=.{4}i)(?<![^ae]si)s(?=(?:e[ds]?|ers?|ing|able|ations?)$)/;
const LOWER_CASE = Trait.word | Trait.jargon;

/** The words that count under one set of options: the built-in list and the user's own. */
export class Dictionary {
  readonly list: WordList;
  private readonly dialect: number;
  private readonly ownWords: ReadonlySet<string>;
  private readonly compounds: Compounds;
  private readonly ownSpellings: ReadonlyMap<string, string>;
  private ownGraph: WordGraph | undefined;
  private readonly cache = new RecentCache<WrittenWord>(CACHED_LETTERS);

  constructor(
    readonly data: SpellingData,
    readonly english: EnglishModel,
    private readonly options: ProseOptions,
  ) {
    this.list = data.words();
    this.dialect = DIALECTS[options.dialect];
    this.ownSpellings = new Map(options.words.map((word) => [keyOf(word), word]));
    this.ownWords = new Set([...options.words, ...options.ignoredWords].flatMap((word) => keyOf(word).split(' ')));
    this.compounds = new Compounds(this.ownWords);
  }

  lookUp(text: string): WrittenWord {
    return this.cache.get(text, () => this.read(text));
  }

  /** By token; only words have one. The parts of a hyphenated word that the user listed count as listed there. */
  lookUpAll(tokens: readonly Token[]): (WrittenWord | undefined)[] {
    const parts = this.compounds.partsAmong(tokens);
    return tokens.map(({ kind, text }, at) => {
      if (kind !== 'word') return undefined;
      return parts.has(at) ? this.cache.get(`-${text}`, () => this.read(text, true)) : this.lookUp(text);
    });
  }

  /** The word with this lower-case key, unless it must not be offered. */
  entry(key: string, index = this.list.graph.indexOf(key)): WordEntry | undefined {
    if (index < 0 && this.ownSpellings.size === 0) return undefined;
    const replacements = this.options.forbiddenWords.get(key);
    if (replacements) {
      const recased = replacements.find((text) => keyOf(text) === key);
      return recased === undefined ? undefined : { text: recased, traits: Trait.word, term: this.ownTerm(key) };
    }
    const own = this.ownSpellings.get(key);
    if (own !== undefined) return { text: own, traits: Trait.word, term: this.ownTerm(key) };
    if (index < 0 || this.list.prior.costs[index] === NEVER) return undefined;
    const traits = this.list.traits[index];
    if (!this.inDialect(traits)) return undefined;
    return { text: this.list.spelling(key, traits), traits, term: this.listedTerm(key, index) };
  }

  entryAt(index: number): WordEntry | undefined {
    return this.entry(this.list.graph.wordAt(index), index);
  }

  inDialect(traits: number): boolean {
    return (traits & this.dialect) !== 0;
  }

  nearbyOwnWords(key: string, search: WordSearch): NearbyWord[] {
    this.ownGraph ??= WordGraph.of(this.ownSpellings.keys());
    return nearbyWords(this.ownGraph, key, { ...search, maxCost: search.maxCost - OWN_WORD_COST });
  }

  /** What the letter model makes of a word that no list vouches for. */
  spellingCost(key: string): number {
    const letters = key.replace(/\d/g, '');
    return this.data.letters().sentenceCost(letters) + DIGIT_COST * (key.length - letters.length);
  }

  private read(text: string, isOwnPart = false): WrittenWord {
    const lower = text.toLowerCase();
    const shape = shapeOf(text);
    const wholeIndex = this.list.graph.indexOf(lower);
    const ending = wholeIndex < 0 && !this.ownWords.has(lower) ? (ENDING.exec(lower)?.[0] ?? '') : '';
    const key = lower.slice(0, lower.length - ending.length);
    const index = ending === '' ? wholeIndex : this.list.graph.indexOf(key);
    const traits = index < 0 ? 0 : this.list.traits[index];
    const own = isOwnPart || this.ownWords.has(key);
    const isListed = (traits & (shape === 'lower' ? LOWER_CASE : ACCEPTED)) !== 0;
    const withZ = isListed || own ? undefined : this.izeSpellingOf(key);
    const accepted = own || key.length === 1 || isListed || withZ !== undefined;
    const whole = ending === '' ? UNKNOWN : this.english.id(lower);
    let term: Term;
    if (whole !== UNKNOWN) term = this.termWith(whole, 0);
    else if (own) term = this.ownTerm(key);
    else if (withZ) term = withZ.term;
    else if (traits & ACCEPTED) term = this.listedTerm(key, index);
    else {
      const id = this.english.id(key);
      term = this.termWith(id, id === UNKNOWN ? this.spellingCost(key) : 0);
    }
    if (ending !== '' && whole === UNKNOWN) term = this.termWith(term.id, term.spelling + ENDING_COST);
    return { key, ending, shape, index, traits, accepted, own, term, candidates: undefined };
  }

  /** Lists of technical terms mostly hold "-ize" alone, and that vouches for "-ise" in the dialects that write it. */
  private izeSpellingOf(key: string): WrittenWord | undefined {
    if (!this.inDialect(DIALECTS.british | DIALECTS.australian) || !BRITISH_S.test(key)) return undefined;
    const word = this.read(key.replace(BRITISH_S, 'z'));
    return word.accepted ? word : undefined;
  }

  /** Dialects share the statistics of whichever spelling the model knows best. */
  private listedTerm(key: string, index: number): Term {
    let term = this.termWith(this.english.id(key), 0);
    if (term.id === UNKNOWN) {
      term = this.termWith(UNKNOWN, Math.min(this.list.prior.costs[index] * COST_STEP, RAREST_WORD_COST) - term.alone);
    }
    if ((this.list.traits[index] & DIALECTS.any) === DIALECTS.any) return term;
    for (const other of this.list.variantsOf(index)) {
      const variant = this.termWith(this.english.id(this.list.graph.wordAt(other)), 0);
      if (variant.id !== UNKNOWN && variant.alone < term.alone) term = variant;
    }
    return term;
  }

  private ownTerm(key: string): Term {
    const known = this.termWith(this.english.id(key), 0);
    if (known.id !== UNKNOWN && known.alone < OWN_WORD_COST) return known;
    return this.termWith(UNKNOWN, OWN_WORD_COST - this.english.unigramCost(UNKNOWN));
  }

  private termWith(id: number, spelling: number): Term {
    return { id, spelling, alone: this.english.unigramCost(id) + spelling };
  }
}

export function keyOf(word: string): string {
  return word.normalize().toLowerCase().replaceAll('’', "'");
}
