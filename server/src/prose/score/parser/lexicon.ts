import { type Assets, RecentCache } from '../../../core';
import { ANY_FEATURES, type Grammar } from '../../../parsing';
import { shapeOf } from '../../text/casing';
import { Morphology } from '../../language/morphology';
import { Onsets } from '../../language/onset';
import { OpenWords, plain, type Sense } from './open-words';
import { WordLists, featureSet } from '../../language/word-lists';
import { WORD_TABLE_FILE, WordTable, type WordFacts } from '../../language/word-table';
import type { Word } from '../../text/words';

export interface WordReading {
  readonly terminal: number;
  readonly features: number;
  readonly cost: number;
  readonly lemma: string;
}

/** The readings of a word as one terminal. The tagger chooses among a word's tags. */
export interface WordTag {
  readonly terminal: number;
  /** The logarithm of its probability out of context. */
  readonly prior: number;
  /** Whether words.lexicon lists the word under it. */
  readonly isListed: boolean;
  readonly readings: readonly WordReading[];
}

export interface Phrase {
  /** In lower case. */
  readonly words: readonly string[];
  readonly reading: WordReading;
}

export interface LexicalEntry {
  readonly lower: string;
  readonly isKnown: boolean;
  readonly tags: readonly WordTag[];
  /** Readings that take no part in tagging: marks, and the grammar's literals. */
  readonly marks: readonly WordReading[];
  /** The phrases that start with this word. */
  readonly phrases: readonly Phrase[];
  /** What the tagger sees of the word; it fills this in. */
  clues?: readonly number[];
}

/** Characters of cached words. */
const CACHE_CAPACITY = 48_000;
/** The dictionaries' idea of a word's tags weighs as much as this many observations. */
const DICTIONARY_OBSERVATIONS = 2;
const FUNCTION_WORD_WEIGHT = 50;
/** The odds that a capital marks a name. */
const NAME_ODDS = {
  inside: 2,
  firstKnownName: 0.5,
  firstOther: 0.03,
  onlyName: 30,
  lowerCaseName: 1,
  functionWord: 0.05,
};
const LETTER_ODDS = 30;
const VERB_PREFIX = /^(?:re|un|de|pre|co|auto|over|under|self|mis)-/;

/** Gives each word its readings as terminals of the English grammar. */
export class Lexicon {
  readonly morphology: Morphology;
  private readonly table: WordTable;
  private readonly openWords: OpenWords;
  private readonly onsets: Onsets;
  private readonly markNames: ReadonlySet<string>;
  private readonly alsoOpen: ReadonlySet<string>;
  private readonly listed = new Map<string, Sense[]>();
  private readonly phrases = new Map<string, Phrase[]>();
  private readonly terminals: ReadonlyMap<string, number>;
  private readonly featureSets = new Map<string, number>();
  /** Shared by a word's entries in each case and place. */
  private readonly open = new RecentCache<Sense[]>(CACHE_CAPACITY / 16);
  private readonly entries = new RecentCache<LexicalEntry>(CACHE_CAPACITY);

  constructor(
    assets: Assets,
    private readonly grammar: Grammar,
  ) {
    const lists = new WordLists(assets, 'words');
    this.table = new WordTable(assets.bytes(WORD_TABLE_FILE));
    this.morphology = new Morphology(assets);
    this.openWords = new OpenWords(assets, this.table, this.morphology, lists);
    this.onsets = new Onsets(assets, this.table);
    this.markNames = lists.under('Marks');
    this.alsoOpen = lists.under('Open-class');
    this.terminals = new Map(grammar.terminals.map((_, terminal) => [grammar.names[terminal], terminal]));
    for (const { heading, features, words } of lists.all.filter((list) => this.terminals.has(list.heading))) {
      for (const word of words) this.list(word, { ...plain(heading, word, FUNCTION_WORD_WEIGHT), features });
    }
  }

  isMark(terminal: number): boolean {
    return this.grammar.terminals[terminal].kind === 'literal' || this.markNames.has(this.grammar.names[terminal]);
  }

  entry(word: Word): LexicalEntry {
    const key =
      word.kind === 'punctuation' || (word.kind === 'word' && !word.isFirst) ? word.text : `${word.kind} ${word.text}`;
    return this.entries.get(key, () => this.createEntry(word));
  }

  private list(word: string, sense: Sense): void {
    const words = word.split('_');
    if (words.length === 1) this.listed.set(word, [...(this.listed.get(word) ?? []), sense]);
    else {
      this.phrases.set(words[0], [...(this.phrases.get(words[0]) ?? []), { words, reading: this.reading(sense, '') }]);
    }
  }

  private createEntry(word: Word): LexicalEntry {
    const lower = word.text.toLowerCase();
    const facts = this.table.factsOf(lower);
    const listed = (this.listed.get(lower) ?? []).filter(({ token }) => token !== 'Variable' || word.text === lower);
    const functional = listed.filter(({ token }) => !this.markNames.has(token));
    const isOpen = word.kind === 'word' && (functional.length === 0 || this.alsoOpen.has(lower));
    const open = isOpen ? this.open.get(lower, () => this.openSenses(lower)) : [];
    const modest = (sense: Sense): Sense => ({ ...sense, weight: Math.min(sense.weight, FUNCTION_WORD_WEIGHT / 2) });
    const known = functional.length > 0 ? [...functional, ...open.map(modest)] : open;
    const senses =
      known.length > 0 ? known : word.kind === 'word' ? this.openWords.guessed(lower) : [nonWordSense(word)];
    const odds = oddsOf(senses, facts);
    const name = this.nameSense(word, facts, functional.length > 0, known.length > 0);
    if (name) odds.set(name.token, name.weight);

    // An article's onset is the one that it asks of the next word.
    const onset = functional.some(({ token }) => token === 'Article') ? 'either' : this.onsets.of(word.text);
    const read = (sense: Sense): WordReading => this.reading(sense, onset === 'either' ? '' : `onset=${onset}`);
    const total = [...odds.values()].reduce((sum, value) => sum + value);
    const tags = [...odds].map(([token, value]) => ({
      terminal: this.terminals.get(token)!,
      prior: Math.log(value / total),
      isListed: functional.some((sense) => sense.token === token),
      readings: [...senses, ...(name ? [name] : [])].filter((sense) => sense.token === token).map(read),
    }));
    const marks = [...listed.filter((sense) => !functional.includes(sense)), ...this.derivedMarks(word, known)].map(
      read,
    );
    return { lower, isKnown: known.length > 0, tags, marks, phrases: this.phrases.get(lower) ?? [] };
  }

  /** A hyphenated word may describe a noun, whatever its last part is, and that part may be its head. */
  private openSenses(lower: string): Sense[] {
    const senses = this.openWords.known(lower);
    const headStart = Math.max(lower.lastIndexOf('-'), lower.lastIndexOf('/')) + 1;
    if (headStart === 0) return senses;
    const head = this.openWords.known(lower.slice(headStart));
    const canBeVerb = VERB_PREFIX.test(lower) || lower.includes('/') || /(?:ed|ing)$/.test(lower);
    const heads = head.map((sense) => ({
      ...sense,
      lemma: lower.slice(0, headStart) + sense.lemma,
      weight: sense.token === 'Verb' && !canBeVerb ? 0.1 : 1,
      cost: Math.min(sense.cost, 2),
    }));
    const noun = head.some(({ token }) => token === 'Noun')
      ? []
      : [{ ...plain('Noun', lower, 1), features: 'frame=intransitive' }];
    return [
      ...senses,
      ...heads,
      ...noun,
      { ...plain('Adjective', lower, 3), features: 'frame=intransitive' },
      plain('Adverb', lower, 0.1),
    ];
  }

  /** A capitalised word may be a name, and a lone letter a variable. Its weight is its odds against all other senses. */
  private nameSense(
    { text, kind, isFirst }: Word,
    facts: WordFacts,
    isFunctional: boolean,
    isKnown: boolean,
  ): Sense | undefined {
    if (kind !== 'word') return undefined;
    if (text.length === 1) {
      return !isFunctional || (text === 'A' && !isFirst) ? plain('Code', text, LETTER_ODDS) : undefined;
    }
    const shape = shapeOf(text);
    const name = (odds: number): Sense => ({
      ...plain('Name', text, odds),
      features: `agr=${this.numberOfName(text, facts, isFirst)}`,
    });
    if (shape === 'lower') return !isKnown && facts.has('is:name') ? name(NAME_ODDS.lowerCaseName) : undefined;
    if (isFunctional && !facts.has('is:name')) {
      return isFirst || text === 'I' ? undefined : name(NAME_ODDS.functionWord);
    }
    if (!isKnown) return name(isFirst && !facts.has('is:name') ? NAME_ODDS.inside : NAME_ODDS.onlyName);
    if (!isFirst) return name(NAME_ODDS.inside);
    return name(facts.has('is:name') && !isFunctional ? NAME_ODDS.firstKnownName : NAME_ODDS.firstOther);
  }

  /** "Windows", "Kubernetes" and "API" leave it open; "James" and "the Clintons" do not. */
  private numberOfName(text: string, facts: WordFacts, isFirst: boolean): string {
    if (shapeOf(text) === 'upper') return 'singular|plural';
    const isIrregularPlural = this.morphology.nounAnalyses(text.toLowerCase()).every(({ form }) => form === 'plural');
    if (isIrregularPlural && isFirst) return 'plural';
    if (!/[^su]s$/.test(text)) return 'singular';
    const stem = this.table.factsOf(text.slice(0, -1).toLowerCase());
    if (facts.has('is:name')) return stem.has('lemma:noun') || stem.has('is:name') ? 'singular|plural' : 'singular';
    const isPlural = stem.has('is:person') || (stem.has('is:name') && !isFirst);
    return isPlural ? 'plural' : 'singular|plural';
  }

  private derivedMarks({ text }: Word, senses: readonly Sense[]): Sense[] {
    const lower = text.toLowerCase();
    const isOwner = ({ token, lemma }: Sense): boolean =>
      token === 'Noun' && lemma !== lower && this.table.factsOf(lemma).has('is:person');
    const names = [
      'Anything',
      JSON.stringify(lower),
      ...(lower.endsWith('s') && senses.some(isOwner) ? ['Owners'] : []),
    ];
    return names.filter((name) => this.terminals.has(name)).map((name) => plain(name, lower, 1));
  }

  private reading({ token, features, cost, lemma }: Sense, onset: string): WordReading {
    return {
      terminal: this.terminals.get(token)!,
      features: this.featureSet(features) & this.featureSet(onset),
      cost,
      lemma,
    };
  }

  private featureSet(written: string): number {
    let set = this.featureSets.get(written);
    if (set === undefined) {
      const parts = written.split(', ');
      set =
        parts.length > 1
          ? parts.reduce((all, part) => all & this.featureSet(part), ANY_FEATURES)
          : featureSet(this.grammar, written);
      this.featureSets.set(written, set);
    }
    return set;
  }
}

/** Each token's share of a word's uses: what was observed, smoothed with the weights of its senses. */
function oddsOf(senses: readonly Sense[], facts: WordFacts): Map<string, number> {
  const weights = new Map<string, number>();
  for (const { token, weight } of senses) weights.set(token, Math.max(weight, weights.get(token) ?? 0));
  const totalWeight = [...weights.values()].reduce((sum, weight) => sum + weight);
  const counts = [...weights].map(([token, weight]): [string, number] => [
    token,
    (facts.get(`tag:${token}`) ?? 0) + (DICTIONARY_OBSERVATIONS * weight) / totalWeight,
  ]);
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  return new Map(counts.map(([token, count]) => [token, count / total]));
}

function nonWordSense({ kind, text }: Word): Sense {
  return plain(kind === 'number' ? 'Digits' : kind === 'stand-in' ? 'Code' : 'Symbol', text, 1);
}
