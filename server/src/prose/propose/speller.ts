import { editCost } from '../../automata/levenshtein';
import type { Assets } from '../../core/assets';
import { MAX_FIXES } from '../../core/problem';
import { inShape } from '../text/casing';
import type { EnglishModel } from '../language/english-model';
import type { ProseOptions } from '../options';
import type { Sentence } from '../text/sentence';
import { costAlone } from './candidate';
import { Context } from './context';
import { SpellingData } from '../language/spelling-data';
import { Dictionary } from '../language/dictionary';
import { HouseStyle, overrule } from './house-style';
import type { ErrorModel } from './profiles/error-model';
import { OcrErrors } from './profiles/ocr';
import { SpeechErrors } from './profiles/speech';
import { TypingErrors } from './profiles/typing';
import { NGRAM_WEIGHT } from '../spelling/proposal';
import { Proposer, sensitivityShift } from './proposer';
import { SpellingLattice } from '../spelling/spelling-lattice';
import { Trait } from '../language/word-list';

/** How far, in nats, the noisy channel may put a real word's candidate behind it before it is dropped unjudged. */
export const BEAMS = { checking: 4, readings: 14 };
/** For a word with no context, which in code is as likely an abbreviation or a coinage as a typo. */
const CONFIDENT = { minLength: 5, margin: 3, maxEdits: 1 };
const ERROR_MODELS = { typing: TypingErrors, ocr: OcrErrors, speech: SpeechErrors };
const NONE: ReadonlySet<string> = new Set();

/** All that depends on the options. */
interface Setup {
  readonly dictionary: Dictionary;
  readonly model: ErrorModel;
  readonly houseStyle: HouseStyle;
}

export class Speller {
  private readonly data: SpellingData;
  private readonly setups = new WeakMap<ProseOptions, Setup>();

  constructor(
    assets: Assets,
    private readonly english: EnglishModel,
  ) {
    this.data = new SpellingData(assets);
  }

  /** `familiar` holds those of the sentence's `unknownWords` that the document or workspace keeps using. */
  lattice(sentence: Sentence, options: ProseOptions, familiar = NONE, beam = BEAMS.checking): SpellingLattice {
    const { dictionary, model, houseStyle } = this.setup(options);
    const context = new Context(sentence, dictionary);
    const proposals = new Proposer(context, model, options, familiar).propose(beam);
    if (options.profile === 'typing' && sentence.kind !== 'string') {
      proposals.push(...this.data.hyphens().propose(context, sensitivityShift(options)));
    }
    const wanted = proposals.filter(({ rule }) => options.rules.get(rule.id) !== false);
    return new SpellingLattice(
      context,
      overrule(wanted, houseStyle.propose(context)),
      NGRAM_WEIGHT * options.weights.ngram,
    );
  }

  /** The words that no list holds as they are written, in lower case and without a possessive ending. */
  unknownWords({ tokens }: Sentence, options: ProseOptions): string[] {
    const { dictionary } = this.setup(options);
    const words = tokens.filter(({ kind }) => kind === 'word').map(({ text }) => dictionary.lookUp(text));
    return words.filter(({ accepted }) => !accepted).map(({ key }) => key);
  }

  /** For one word of an identifier: its corrections in its own case, best first, or none unless it is surely a typo. */
  confidentTypo(text: string, options: ProseOptions): string[] {
    const { dictionary, model } = this.setup(options);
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
    return this.setup(options).dictionary;
  }

  private setup(options: ProseOptions): Setup {
    let setup = this.setups.get(options);
    if (setup === undefined) {
      const dictionary = new Dictionary(this.data, this.english.mixedWith(options.models), options);
      const model = new ERROR_MODELS[options.profile](this.data, dictionary, options.maxEditDistance);
      setup = { dictionary, model, houseStyle: new HouseStyle(dictionary, options) };
      this.setups.set(options, setup);
    }
    return setup;
  }
}
