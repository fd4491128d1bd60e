import { editCost } from '../../automata';
import { type Assets, MAX_FIXES } from '../../core';
import { Dictionary } from '../language/dictionary';
import type { EnglishModel } from '../language/english-model';
import { SpellingData } from '../language/spelling-data';
import { Trait } from '../language/word-list';
import type { ProseOptions } from '../options';
import { inShape } from '../text/casing';
import type { Sentence } from '../text/sentence';
import { costAlone } from './candidate';
import { FixedPhrases } from './fixed-phrases';
import { HouseStyle } from './house-style';
import { Hyphens } from './hyphens';
import type { ErrorModel } from './profiles/error-model';
import { OcrErrors } from './profiles/ocr';
import { SpeechErrors } from './profiles/speech';
import { TypingErrors } from './profiles/typing';
import { WideArcs } from './wide-arcs';

/** For a word with no context, which in code is as likely an abbreviation or a coinage as a typo. */
const CONFIDENT = { minLength: 5, margin: 3, maxEdits: 1 };
const ERROR_MODELS = { typing: TypingErrors, ocr: OcrErrors, speech: SpeechErrors };

/** The proposers for one set of options. */
export interface Proposers {
  readonly dictionary: Dictionary;
  readonly model: ErrorModel;
  readonly houseStyle: HouseStyle;
  readonly wideArcs: WideArcs;
}

/** Holds the word lists and the proposers, and answers what needs no sentence. */
export class Speller {
  readonly data: SpellingData;
  private loadedHyphens: Hyphens | undefined;
  private loadedPhrases: FixedPhrases | undefined;
  private readonly byOptions = new WeakMap<ProseOptions, Proposers>();

  constructor(
    assets: Assets,
    private readonly english: EnglishModel,
  ) {
    this.data = new SpellingData(assets);
  }

  get hyphens(): Hyphens {
    return (this.loadedHyphens ??= new Hyphens(this.data.hyphenated()));
  }

  get fixedPhrases(): FixedPhrases {
    return (this.loadedPhrases ??= new FixedPhrases(this.data.fixedPhrases()));
  }

  /** The words that no list holds as they are written, in lower case and without a possessive ending. */
  unknownWords({ tokens }: Sentence, options: ProseOptions): string[] {
    const { dictionary } = this.proposers(options);
    return dictionary.lookUpAll(tokens).flatMap((word) => (word?.accepted === false ? word.key : []));
  }

  /** For one word of an identifier: its corrections in its own case, best first, or none unless it is surely a typo. */
  confidentTypo(text: string, options: ProseOptions): string[] {
    const { dictionary, model } = this.proposers(options);
    const word = dictionary.lookUp(text);
    const wellKnown = (word.traits & Trait.misspelling) !== 0;
    if (word.own || (!wellKnown && (word.traits !== 0 || word.key.length < CONFIDENT.minLength))) return [];
    const candidates = model.candidates(word).filter((candidate) => /^\p{L}+$/u.test(candidate.text));
    const [best] = candidates;
    if (best === undefined || (!wellKnown && best !== model.candidates(word)[0])) return [];
    const meant = best.text.toLowerCase();
    const affixed = meant.startsWith(word.key) || word.key.includes(meant);
    const clear = costAlone(best) + CONFIDENT.margin < word.term.alone;
    if (!wellKnown && (affixed || !clear || editCost(word.key, meant) > CONFIDENT.maxEdits)) return [];
    return candidates.slice(0, MAX_FIXES).map((candidate) => inShape(candidate.text.toLowerCase(), word.shape));
  }

  dictionary(options: ProseOptions): Dictionary {
    return this.proposers(options).dictionary;
  }

  proposers(options: ProseOptions): Proposers {
    let proposers = this.byOptions.get(options);
    if (proposers === undefined) {
      const dictionary = new Dictionary(this.data, this.english.mixedWith(options.models), options);
      const model = new ERROR_MODELS[options.profile](this.data, dictionary, options.maxEditDistance);
      const wideArcs = new WideArcs(this.data, dictionary, model, options.maxEditDistance);
      proposers = { dictionary, model, houseStyle: new HouseStyle(dictionary, options), wideArcs };
      this.byOptions.set(options, proposers);
    }
    return proposers;
  }
}
