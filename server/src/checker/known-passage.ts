/** What a document remembers of its prose. Everything is worked out on first use, and counts from the passage. */
import type { Skipped, Passage, PassageKind } from '../core';
import { type Vouching, boundedSentences, type Sentence, toSentence } from '../prose';
import type { Engines } from './engines';
import type { Settings } from './settings/settings';
import type { SentenceResult } from './sentence-ledger';
import { mayBeName } from './vocabulary/document-vocabulary';

/** A passage with this many known words, and at most this share of unknown ones, needs no neighbour to be English. */
const PLAINLY_ENGLISH = { knownWords: 4, unknownShare: 0.34 };
const SAMPLE_LENGTH = 1000;
/** Text with this many unknown words, and this share of them, is filler, noise or a language that we cannot name. */
const GIBBERISH = { unknownWords: 8, share: 0.65 };

export class KnownPassage {
  readonly kind: PassageKind;
  private readonly text: string;
  private parts: { sentences: KnownSentence[]; skipped: Skipped[] } | undefined;
  private language: 'english' | 'foreign' | 'unclear' | undefined;

  constructor(
    private readonly engines: Engines,
    { kind, text }: Passage,
    private readonly settings: Settings,
  ) {
    this.kind = kind;
    this.text = text;
  }

  get sentences(): readonly KnownSentence[] {
    return this.split().sentences;
  }

  get skipped(): readonly Skipped[] {
    return this.split().skipped;
  }

  get isChecked(): boolean {
    return this.parts?.sentences.every((sentence) => sentence.isChecked) ?? false;
  }

  /** It has nothing to report, whatever the rest of the document says. */
  get isQuiet(): boolean {
    return this.parts?.skipped.length === 0 && this.parts.sentences.every((sentence) => sentence.isQuiet);
  }

  /** Undefined when it is too short to tell. */
  get isForeign(): boolean | undefined {
    if (!this.language) {
      const sample = this.text.slice(0, SAMPLE_LENGTH);
      const sentences = this.sentences.filter(({ start }) => start < SAMPLE_LENGTH);
      const tally = tallyOf(sentences);
      if (isNotEnglish(sample, tally, this.engines, this.settings)) this.language = 'foreign';
      else this.language = isPlainlyEnglish(tally) ? 'english' : 'unclear';
    }
    return this.language === 'unclear' ? undefined : this.language === 'foreign';
  }

  private split(): NonNullable<KnownPassage['parts']> {
    if (!this.parts) {
      const { sentences, skipped } = boundedSentences({ kind: this.kind, start: 0, text: this.text });
      this.parts = {
        sentences: sentences.map((part) => new KnownSentence(this.engines, part, this.settings)),
        skipped,
      };
    }
    return this.parts;
  }
}

interface SentenceWords {
  readonly count: number;
  readonly unknown: readonly string[];
  readonly rare: readonly string[];
}

export class KnownSentence {
  readonly start: number;
  readonly text: string;
  isChecked = false;
  private readonly kind: PassageKind;
  /** Dropped once checked: tokens weigh several times their text. */
  private tokenized: Sentence | undefined;
  private words: SentenceWords | undefined;
  private foreign: boolean | undefined;
  private result: { readonly key: string; readonly check: SentenceResult } | undefined;

  constructor(
    private readonly engines: Engines,
    { kind, start, text }: Passage,
    private readonly settings: Settings,
  ) {
    this.kind = kind;
    this.start = start;
    this.text = text;
  }

  get unknownWords(): readonly string[] {
    return this.lookUp().unknown;
  }

  /** Its known words that a project might have as names. */
  get rareWords(): readonly string[] {
    return this.lookUp().rare;
  }

  get wordCount(): number {
    return this.lookUp().count;
  }

  get isForeign(): boolean {
    return (this.foreign ??= isNotEnglish(this.text, tallyOf([this]), this.engines, this.settings));
  }

  /** Vouching for a word never adds a problem, so none can arise where there was none without it. */
  get isQuiet(): boolean {
    if (this.words?.unknown.length !== 0 || this.result?.key !== '') return false;
    return !this.result.check.awaits && this.result.check.problems.length === 0;
  }

  /** `begin` checks it, unless that has been done with the same vouching. */
  check(vouching: Vouching, begin: (sentence: Sentence, key: string) => SentenceResult): SentenceResult {
    const key = [...vouching.familiar, ...vouching.names.map((name) => `=${name}`)].join(' ');
    if (this.result?.key !== key) {
      this.result = { key, check: begin(this.sentence(), key) };
      this.leave();
    }
    return this.result.check;
  }

  /** Marks it as dealt with. */
  leave(): void {
    this.isChecked = true;
    this.tokenized = undefined;
  }

  private lookUp(): SentenceWords {
    if (this.words) return this.words;
    const { engines, settings } = this;
    const dictionary = engines.decoder.speller.dictionary(settings.prose);
    const words = this.sentence().tokens.flatMap(({ kind, text }) => (kind === 'word' ? dictionary.lookUp(text) : []));
    return (this.words = {
      count: words.length,
      unknown: engines.decoder.speller.unknownWords(this.sentence(), settings.prose),
      rare: words.filter((word) => word.accepted && mayBeName(word)).map(({ key }) => key),
    });
  }

  private sentence(): Sentence {
    return (this.tokenized ??= toSentence(this.text, this.kind, this.settings.prose.profile));
  }
}

interface Tally {
  readonly words: number;
  readonly unknown: number;
}

function tallyOf(sentences: readonly KnownSentence[]): Tally {
  return {
    words: sentences.reduce((sum, { wordCount }) => sum + wordCount, 0),
    unknown: sentences.reduce((sum, { unknownWords }) => sum + unknownWords.length, 0),
  };
}

function isPlainlyEnglish({ words, unknown }: Tally): boolean {
  return words - unknown >= PLAINLY_ENGLISH.knownWords && unknown <= PLAINLY_ENGLISH.unknownShare * words;
}

/** The word list settles most cases, and spares them the detector. */
function isNotEnglish(text: string, { words, unknown }: Tally, engines: Engines, settings: Settings): boolean {
  if (unknown === 0) return false;
  const isGibberish = unknown >= GIBBERISH.unknownWords && unknown > GIBBERISH.share * words;
  return (isGibberish && settings.prose.profile !== 'ocr') || engines.isForeign(text, settings);
}
