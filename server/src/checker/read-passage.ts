/** What a document remembers of its prose. Everything is worked out on first use, and counts from the passage. */
import type { Skipped } from '../core/limits';
import type { Passage, PassageKind } from '../core/passage';
import type { Problem } from '../core/problem';
import { boundedSentences } from '../prose/long-sentences';
import type { Sentence } from '../prose/sentence';
import { toSentence } from '../prose/tokenizer';
import type { Engines } from './engines';
import type { Settings } from './settings/settings';

/** A passage with fewer words than this that is not plainly foreign may still be. */
const WORDS_TO_TELL_LANGUAGE = 6;
const ENOUGH_WORDS = new RegExp(`(?:\\p{L}{2}\\S{0,30}\\s+){${WORDS_TO_TELL_LANGUAGE}}`, 'u');
const SAMPLE_LENGTH = 1000;
/** Text with this many unknown words, and this share of them, is filler, noise or a language that we cannot name. */
const GIBBERISH = { unknownWords: 8, share: 0.65 };

export class ReadPassage {
  readonly kind: PassageKind;
  private readonly text: string;
  private parts: { sentences: ReadSentence[]; skipped: Skipped[] } | undefined;
  private language: 'english' | 'foreign' | 'unclear' | undefined;

  constructor(
    private readonly engines: Engines,
    { kind, text }: Passage,
    private readonly settings: Settings,
  ) {
    this.kind = kind;
    this.text = text;
  }

  get sentences(): readonly ReadSentence[] {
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
      if (isNotEnglish(sample, sentences, this.engines, this.settings)) this.language = 'foreign';
      else this.language = ENOUGH_WORDS.test(sample) ? 'english' : 'unclear';
    }
    return this.language === 'unclear' ? undefined : this.language === 'foreign';
  }

  private split(): NonNullable<ReadPassage['parts']> {
    if (!this.parts) {
      const { sentences, skipped } = boundedSentences({ kind: this.kind, start: 0, text: this.text });
      this.parts = { sentences: sentences.map((part) => new ReadSentence(this.engines, part, this.settings)), skipped };
    }
    return this.parts;
  }
}

export class ReadSentence {
  readonly start: number;
  readonly text: string;
  isChecked = false;
  private readonly kind: PassageKind;
  /** Dropped once checked: tokens weigh several times their text. */
  private tokenized: Sentence | undefined;
  private unknown: readonly string[] | undefined;
  private words: number | undefined;
  private foreign: boolean | undefined;
  private result: { readonly familiar: string; readonly problems: readonly Problem[] } | undefined;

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
    return (this.unknown ??= this.engines.decoder.speller.unknownWords(this.sentence(), this.settings.prose));
  }

  get wordCount(): number {
    return (this.words ??= this.sentence().tokens.filter(({ kind }) => kind === 'word').length);
  }

  get isForeign(): boolean {
    return (this.foreign ??= isNotEnglish(this.text, [this], this.engines, this.settings));
  }

  get isQuiet(): boolean {
    return this.unknown?.length === 0 && this.result?.problems.length === 0;
  }

  /** `familiar` are those of its unknown words that are used again and again. */
  problems(familiar: readonly string[]): readonly Problem[] {
    const key = familiar.join(' ');
    if (this.result?.familiar !== key) {
      const problems = this.engines.checkSentence(this.sentence(), this.settings, familiar);
      this.result = { familiar: key, problems };
      this.leave();
    }
    return this.result.problems;
  }

  /** Marks it as dealt with. */
  leave(): void {
    this.isChecked = true;
    this.tokenized = undefined;
  }

  private sentence(): Sentence {
    return (this.tokenized ??= toSentence(this.text, this.kind, this.settings.prose.profile));
  }
}

/** The word list settles most cases, and spares them the detector. */
function isNotEnglish(text: string, sentences: readonly ReadSentence[], engines: Engines, settings: Settings): boolean {
  const unknown = sentences.reduce((sum, { unknownWords }) => sum + unknownWords.length, 0);
  if (unknown === 0) return false;
  if (unknown >= GIBBERISH.unknownWords && settings.prose.profile !== 'ocr') {
    if (unknown > GIBBERISH.share * sentences.reduce((sum, { wordCount }) => sum + wordCount, 0)) return true;
  }
  return engines.isForeign(text, settings);
}
