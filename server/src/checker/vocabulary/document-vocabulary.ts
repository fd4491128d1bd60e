/**
 * Gathers the names and jargon of a document and its project: identifiers, manifests, file names and repeated words.
 * It only gives evidence, and must not report anything.
 */
import type { CodeLanguage } from '../../code';
import type { Work } from '../../core';
import { type WrittenWord, Trait } from '../../prose';
import type { Engines } from '../engines';
import type { Settings } from '../settings/settings';
import { Evidence, FileEvidence } from './evidence';
import { importsIn, namesIn } from './file-names';
import { isPlainMisspelling, lacksApostrophe } from './misspellings';
import type { WordEvidence } from './project-names';
import { WordCounts } from './word-counts';

/**
 * The words of a sentence that are names in its project, in lower case. A `dependency` is the name of the project, a
 * command, a dependency or an imported module, and may be a real word. A `name` is never one: it is an unknown word that
 * occurs in an identifier, a file's name, a link's target, a lock file or the standard library.
 */
export type Vouched = ReadonlyMap<string, 'dependency' | 'name'>;

export const NOTHING_VOUCHED: Vouched = new Map();

/** In nats, out of context. A commoner word is English, even where a package has it as its name: "which", "once". */
const COMMON_WORD = 8;
/** Somewhere in a project, nearly any shorter run of letters is a variable. */
const MIN_NAME_LENGTH = 4;
/** A word in the names of this many other files is the project's jargon. */
const JARGON_FILES = 2;
const NO_EVIDENCE: WordEvidence = { evidence: 0, files: 0 };

/** What a document remembers of its own words from one version to the next. */
export class DocumentVocabulary {
  readonly words = new WordCounts();
  private readonly names = new WordCounts();
  /** The version that `names` were counted in. */
  private namesSource: string | undefined;

  constructor(
    readonly engines: Engines,
    readonly path: string | undefined,
    readonly language?: CodeLanguage,
  ) {}

  /** Good until the text or another file changes. */
  at(text: string, settings: Settings): VouchingVocabulary {
    return new VouchingVocabulary(this, text, settings, text);
  }

  /** The same, but it goes by the names of an earlier version, as finding them takes a pass over all the text. */
  roughlyAt(text: string, settings: Settings): VouchingVocabulary {
    return new VouchingVocabulary(this, text, settings, this.namesSource ?? text);
  }

  namesOf(text: string): WordCounts {
    if (text !== this.namesSource) this.names.update(namesIn(this.engines, text, this.language));
    this.namesSource = text;
    return this.names;
  }
}

/** Which words a document and its project vouch for. Words are in lower case. Nothing is read until one is in doubt. */
export class VouchingVocabulary {
  private readonly engines: Engines;
  private usedNearby: ((word: string) => boolean) | undefined;
  private projectEvidence: ((word: string) => WordEvidence) | undefined;
  private imports: FileEvidence | undefined;

  constructor(
    private readonly document: DocumentVocabulary,
    private readonly text: string,
    private readonly settings: Settings,
    private readonly namesSource: string,
  ) {
    this.engines = document.engines;
  }

  /** Those of some unknown words that are used again and again. */
  *familiar(unknown: readonly string[]): Work<readonly string[]> {
    if (unknown.length === 0) return unknown;
    const { path, words } = this.document;
    const { projectWords } = this.engines;
    if (projectWords && path !== undefined) this.usedNearby ??= yield* projectWords.around(path);
    yield* words.updating(this.text);
    return unknown.filter((word) => words.isFamiliar(word) || this.usedNearby?.(word));
  }

  /** `rare` are those of a sentence's known words for which `mayBeName` holds. */
  *vouched(unknown: readonly string[], rare: readonly string[]): Work<Vouched> {
    if (unknown.length + rare.length === 0) return NOTHING_VOUCHED;
    yield* this.hearProject();
    const vouched = new Map<string, 'dependency' | 'name'>();
    for (const word of rare) if (this.isDependency(word)) vouched.set(word, 'dependency');
    for (const word of unknown) {
      if (this.isDependency(word)) vouched.set(word, 'dependency');
      else if (this.isName(word) && !this.isMisspelling(word)) vouched.set(word, 'name');
    }
    return vouched;
  }

  /** Whether a word of a declared name, which looks misspelt, is established beyond that declaration. */
  *isJargon(word: string): Work<boolean> {
    yield* this.hearProject();
    if (this.isDependency(word)) return true;
    const isSpread = (this.evidence(word) & ~Evidence.name) !== 0 || this.projectEvidence!(word).files >= JARGON_FILES;
    return (isSpread || this.isInLibrary(word)) && !this.isMisspelling(word);
  }

  /** Whether anything speaks for a word, however weakly, so that only a person should change it. */
  *isInUse(word: string): Work<boolean> {
    const dictionary = this.engines.decoder.speller.dictionary(this.settings.prose);
    if (lacksApostrophe(word, dictionary)) return false;
    yield* this.hearProject();
    if (this.isName(word)) return true;
    return (
      !(dictionary.list.traitsOf(word) & (Trait.word | Trait.misspelling)) && (yield* this.familiar([word])).length > 0
    );
  }

  private *hearProject(): Work<void> {
    const { path } = this.document;
    const { projectNames } = this.engines;
    this.projectEvidence ??= projectNames && path !== undefined ? yield* projectNames.around(path) : () => NO_EVIDENCE;
  }

  /** All but what the document's own identifiers give. */
  private evidence(word: string): number {
    this.imports ??= new FileEvidence().addPackages(
      importsIn(this.engines, this.text, this.document.language),
      Evidence.module,
    );
    return this.projectEvidence!(word).evidence | (this.imports.words.get(word) ?? 0);
  }

  /** A module that is one of the project's own files, such as "models", is named with an everyday word. */
  private isDependency(word: string): boolean {
    const evidence = this.evidence(word);
    return (evidence & Evidence.dependency) !== 0 || (evidence & (Evidence.module | Evidence.path)) === Evidence.module;
  }

  private isName(word: string): boolean {
    const isLong = word.length >= MIN_NAME_LENGTH;
    if (this.evidence(word) & (isLong ? ~0 : ~Evidence.name)) return true;
    return this.document.namesOf(this.namesSource).has(word) || (isLong && this.isInLibrary(word));
  }

  private isInLibrary(word: string): boolean {
    const { language } = this.document;
    return (language && this.engines.symbols.libraryOf(language)?.hasName(word)) ?? false;
  }

  private isMisspelling(word: string): boolean {
    return isPlainMisspelling(word, this.engines.decoder.speller, this.settings.prose);
  }
}

/** Whether a real word is rare enough to be read as a name where the project depends on a package of that name. */
export function mayBeName({ term }: WrittenWord): boolean {
  return term.alone >= COMMON_WORD;
}
