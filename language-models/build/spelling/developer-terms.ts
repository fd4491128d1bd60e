import { nearbyWords } from '../../../server/src/automata/levenshtein';
import { WordGraph } from '../../../server/src/automata/word-graph';
import { capitalise } from '../../../server/src/prose/text/casing';
import { ACCEPTED, Trait } from '../../../server/src/prose/language/word-list';
import { filesUnder, readText } from '../files';
import type { SourceName } from '../source-list';
import type { BuildContext } from '../step';
import { type Derivation, possibleDerivations } from './derivation';
import { Documentation } from './documentation';
import { readMisspellings } from './edit-rules';
import { readSynsets } from './wordnet';

/** Much of these was scraped from code, slips and all, so each word in them is one witness and no more. */
const TERM_LISTS: readonly SourceName[] = [
  '@cspell/dict-cpp',
  '@cspell/dict-data-science',
  '@cspell/dict-fullstack',
  '@cspell/dict-golang',
  '@cspell/dict-npm',
  '@cspell/dict-python',
  '@cspell/dict-rust',
];

/** A witness is a project that uses a word, the corpus of manuals, or the term lists. */
const WITNESSES = { derivative: 1, term: 3, despiteNeighbour: 6 };
/** A word is taken for a slip if a neighbour is this many times as common. */
const MAX_NEIGHBOUR_RATIO = 15;
/** Short words lie so close together that their neighbours say nothing. In a long one, a slip may take two edits. */
const LENGTHS = { shortest: 3, byNeighbours: 4, twoEdits: 8 };
/** A misspelling is well known if this many projects have corrected it, and they are this share of those that use it. */
const CORRECTED = { projects: 3, share: 0.3 };
const VERB_SUFFIX = /^(?:ab|ing|ed|er)/;

export interface KnownWords {
  traitsOf(key: string): number;
  /** Only the largest dictionaries hold it. */
  isRare(key: string): boolean;
  readonly isInManuals: (text: string) => boolean;
}

interface Verbs {
  readonly all: ReadonlySet<string>;
  readonly irregular: ReadonlySet<string>;
}

/** Tells the words that developers use on purpose from the slips that many of them make. */
export class DeveloperTerms {
  private readonly documentation: Documentation;
  private readonly listed: ReadonlySet<string>;
  private readonly learnersSlips: ReadonlySet<string>;
  private readonly verbs: Verbs;

  constructor(
    context: BuildContext,
    private readonly known: KnownWords,
  ) {
    this.documentation = new Documentation(context);
    const files = TERM_LISTS.flatMap((name) => filesUnder(context.source(name), /\/dict\/[^/]+\.txt(\.gz)?$/));
    this.listed = new Set(files.flatMap((path) => readText(path).match(/^[a-z]+$/gm) ?? []));
    this.learnersSlips = new Set(readMisspellings(context).map(({ typed }) => typed));
    this.verbs = readVerbs(context);
  }

  misspellings(): string[] {
    const { correctors } = this.documentation;
    return [...correctors].flatMap(([key, { size }]) => {
      const isWellKnown = size >= CORRECTED.projects && size >= CORRECTED.share * this.projectsWriting(key);
      const isWord = this.known.traitsOf(key) & ACCEPTED || this.known.isRare(key) || this.isBeyondDoubt(key);
      return isWellKnown && !isWord ? key : [];
    });
  }

  /** As they are written. The shortest come first, so that a caller who accepts each in turn gets its derivatives too. */
  *terms(keys: readonly string[]): Generator<string> {
    const accepted = WordGraph.of(keys.filter((key) => this.known.traitsOf(key) & ACCEPTED));
    const texts = new Set([
      ...this.documentation.writers.keys(),
      ...this.listed,
      ...keys.filter(this.known.isInManuals),
    ]);
    const candidates = [...texts].filter((text) => /^[A-Za-z][a-z]+$/.test(text) && text.length >= LENGTHS.shortest);
    for (const text of candidates.sort((a, b) => a.length - b.length || (a < b ? 1 : -1))) {
      const key = text.toLowerCase();
      const settled = Trait.misspelling | (text === key ? Trait.word | Trait.jargon : ACCEPTED);
      if (!(this.known.traitsOf(key) & settled) && this.isTerm(text, key, accepted)) yield text;
    }
  }

  isWidespread(text: string): boolean {
    return this.projectsWriting(text) >= WITNESSES.term;
  }

  private isTerm(text: string, key: string, accepted: WordGraph): boolean {
    const { correctors, uses, usesApart } = this.documentation;
    const witnesses = this.witnesses(text);
    const bases = text === key ? this.basesOf(key, witnesses) : [];
    if (witnesses < (bases.length > 0 ? WITNESSES.derivative : WITNESSES.term)) return false;
    // "english" and "github" are names that have lost their capitals.
    const isName = text === key && this.known.traitsOf(key) & Trait.name;
    if (isName && this.projectsWriting(key) < this.projectsWriting(capitalise(key))) return false;
    const limit = MAX_NEIGHBOUR_RATIO * (uses.get(key) ?? 1);
    if (this.learnersSlips.has(key) || (usesApart.get(key) ?? 0) >= limit) return false;
    if (this.isBeyondDoubt(text)) return true;
    if (correctors.has(key) || key.length < LENGTHS.byNeighbours) return false;
    const maxCost = key.length >= LENGTHS.twoEdits && bases.length === 0 ? 2 : 1;
    return nearbyWords(accepted, key, { maxCost }).every(({ word }) => {
      if (word === key || (bases.includes(word) && witnesses >= WITNESSES.term)) return true;
      return (uses.get(word) ?? 0) < limit && word !== key.replace(/able$/, 'ible');
    });
  }

  /** It stands whatever its neighbours are. If it is well formed, it even outlives a few corrections. */
  private isBeyondDoubt(text: string): boolean {
    const witnesses = this.witnesses(text);
    if (!this.listed.has(text) || witnesses < WITNESSES.despiteNeighbour) return false;
    const correctors = this.documentation.correctors.get(text)?.size ?? 0;
    return correctors === 0 || (2 * correctors < witnesses && this.basesOf(text, witnesses).length > 0);
  }

  private basesOf(key: string, witnesses: number): string[] {
    const fits = ({ base, suffix }: Derivation): boolean => {
      const traits = this.known.traitsOf(base);
      if (!(traits & (Trait.word | Trait.jargon))) return false;
      // Dictionaries list the inflections of their words: "splitted" and "equipments" are missing for a reason.
      if (/^(?:s|ed)$/.test(suffix) && traits & Trait.word && !this.known.isRare(key)) return false;
      if (suffix === 'ed' && this.verbs.irregular.has(base)) return false;
      if (witnesses >= WITNESSES.term) return true;
      return VERB_SUFFIX.test(suffix) ? this.verbs.all.has(base) || !(traits & Trait.word) : suffix !== 'y';
    };
    return possibleDerivations(key)
      .filter(fits)
      .map(({ base }) => base);
  }

  private witnesses(text: string): number {
    return this.projectsWriting(text) + Number(this.listed.has(text)) + Number(this.known.isInManuals(text));
  }

  private projectsWriting(text: string): number {
    return this.documentation.writers.get(text)?.size ?? 0;
  }
}

function readVerbs(context: BuildContext): Verbs {
  const [exceptions] = filesUnder(context.source('wordnet-base'), /\/verb\.exc$/);
  const pairs = [...readText(exceptions).matchAll(/^(\S+) (\S+)/gm)];
  const irregular = pairs.filter(([, form]) => !/(?:ed|ing|s)$/.test(form)).map(([, , base]) => base);
  return { all: new Set(readSynsets(context, 'verb').flat()), irregular: new Set(irregular) };
}
