import { type Assets, type PackedFormat, PackedReader, type UnsignedArray } from '../../core';
import { NgramModel, SharedVocabulary, END, START, UNKNOWN } from '../../ngram';
import { CODE_TOKEN, NUMBER_TOKEN } from './model-tokens';

/** Each word's class, then its probability within that class; both by the technical model's ids. */
export const WORD_CLASSES_FORMAT: PackedFormat = { tag: 'CLAS', version: 1, description: 'word class table' };

export const EXPERT_COUNT = 3;
export const FEATURE_COUNT = 8;

const [TECHNICAL, GENERAL] = [0, 1];

/** The frequent tokens that the general model lacks. Its end of sentence stands for the full stop. */
const NON_WORDS = [...',:;?!()"\'-/%$', '--', '...', NUMBER_TOKEN, CODE_TOKEN, '<unk>', '</s>'];
/** After these the general model starts a new sentence. */
const CLAUSE_BREAKS = [...'.:;?!("', '--', '<s>'];

/** Of the words that the technical model does not know, the general model knows this share, in unseen text. */
const GENERAL_SHARE_OF_UNKNOWN = 0.4;
/** What those words weigh together in the general model's unigrams. */
const GENERAL_ONLY_MASS = 0.014;
/** The most that one word may say about the kind of text, in nats. */
const MAX_LEANING = 3;
/** Keeps words possible where quantised probabilities of the other tokens add up to 1. */
const MIN_WORD_SHARE = 0.02;

/**
 * The three built-in trigram models, each made to predict the same tokens:
 * - technical: trained on manuals and other edited prose, with punctuation, numbers, code and unknown words;
 * - general: CMU Sphinx's, from far more text, but of words only;
 * - classes: over 256 classes of words, for the sequences that neither has seen.
 */
export class EnglishExperts {
  readonly technical: NgramModel;
  readonly general: NgramModel;
  readonly vocabulary: SharedVocabulary;
  private readonly classes: NgramModel;
  private readonly nonWords: readonly number[];
  private readonly fullStop: number;
  private readonly code: number;
  // These five are indexed by the technical model's ids, which are the first of the shared ones.
  private readonly classOf: UnsignedArray;
  private readonly shareOfClass: Float32Array;
  private readonly isNonWord: Uint8Array;
  private readonly isClauseBreak: Uint8Array;
  private readonly wordShares: Float32Array;

  constructor(assets: Assets) {
    const path = (name: string): string => `language-models/english-${name}.bin`;
    const load = (name: string): NgramModel => new NgramModel(assets.bytes(path(name)), path(name));
    this.technical = load('technical');
    this.general = load('general');
    this.classes = load('classes');
    const wordClasses = new PackedReader(WORD_CLASSES_FORMAT, assets.bytes(path('word-classes')), path('word-classes'));
    this.classOf = wordClasses.nextUnsigned();
    this.shareOfClass = wordClasses.next(Float32Array);

    const { vocabulary } = this.technical;
    const flags = (tokens: readonly string[]): Uint8Array => {
      const flagged = new Uint8Array(vocabulary.size);
      for (const token of tokens) flagged[vocabulary.id(token)] = 1;
      return flagged;
    };
    this.vocabulary = new SharedVocabulary([vocabulary, this.general.vocabulary]);
    this.nonWords = NON_WORDS.map((token) => vocabulary.id(token));
    this.fullStop = vocabulary.id('.');
    this.code = vocabulary.id(CODE_TOKEN);
    this.isNonWord = flags(NON_WORDS);
    this.isClauseBreak = flags(CLAUSE_BREAKS);
    this.wordShares = new Float32Array(vocabulary.size);
  }

  /** Writes each expert's P(w | u v). */
  predict(u: number, v: number, w: number, probabilities: Float64Array): void {
    const { classOf } = this;
    const first = this.technicalId(u);
    const second = this.technicalId(v);
    const third = this.technicalId(w);
    const share = third === UNKNOWN ? this.shareOfUnknown(w) : 1;
    const classCost = this.classes.trigramCost(classOf[first], classOf[second], classOf[third]);
    probabilities[0] = share * Math.exp(-this.technical.trigramCost(first, second, third));
    probabilities[1] = this.generalProbability(u, v, w);
    probabilities[2] = share * Math.exp(-classCost) * this.shareOfClass[third];
  }

  /** Writes what tells how far to trust each expert after u v: the kind of text, and how well each knows those words. */
  describe(u: number, v: number, features: Float64Array): void {
    const technicalBackoff = this.technical.pairBackoffCost(this.technicalId(u), this.technicalId(v));
    const generalBackoff = this.general.pairBackoffCost(this.generalContext(u), this.generalContext(v));
    features[0] = 1;
    features[1] = this.leaning(u) + this.leaning(v);
    features[2] = Number(u === this.code || v === this.code);
    features[3] = this.technical.levels[0].backoffCost(this.technicalId(v));
    features[4] = Math.max(technicalBackoff, 0);
    features[5] = Number(technicalBackoff === -Infinity);
    features[6] = Math.max(generalBackoff, 0);
    features[7] = Number(generalBackoff === -Infinity);
  }

  unigramProbability(w: number): number {
    const technical = this.technicalId(w);
    const general = this.generalId(w);
    const share = technical === UNKNOWN ? this.shareOfUnknown(w) : 1;
    const inTechnical = share * Math.exp(-this.technical.unigramCost(technical));
    return general === UNKNOWN ? inTechnical : (inTechnical + Math.exp(-this.general.unigramCost(general))) / 2;
  }

  private shareOfUnknown(w: number): number {
    if (w === UNKNOWN) return 1 - GENERAL_SHARE_OF_UNKNOWN;
    return (GENERAL_SHARE_OF_UNKNOWN * Math.exp(-this.general.unigramCost(this.generalId(w)))) / GENERAL_ONLY_MASS;
  }

  /** The technical bigrams predict the non-words on the general model's behalf, and it divides up the rest. */
  private generalProbability(u: number, v: number, w: number): number {
    const previous = this.technicalId(v);
    if (w < this.isNonWord.length && this.isNonWord[w]) return this.bigramProbability(previous, w);
    const id = w === this.fullStop ? END : this.generalId(w);
    if (id === UNKNOWN) return 0;
    const cost = this.general.trigramCost(this.generalContext(u), this.generalContext(v), id);
    return this.wordShareAfter(previous) * Math.exp(-cost);
  }

  private wordShareAfter(previous: number): number {
    if (this.wordShares[previous] === 0) {
      const others = this.nonWords.reduce((sum, id) => sum + this.bigramProbability(previous, id), 0);
      this.wordShares[previous] = Math.max(1 - others, MIN_WORD_SHARE);
    }
    return this.wordShares[previous];
  }

  private bigramProbability(previous: number, id: number): number {
    // Nothing follows END, so as a context it is no context.
    return Math.exp(-this.technical.trigramCost(END, previous, id));
  }

  /** How much likelier the word is in technical than in general text. */
  private leaning(id: number): number {
    const technical = this.technicalId(id);
    const general = this.generalId(id);
    if (technical === UNKNOWN) return general === UNKNOWN ? 0 : -MAX_LEANING;
    if (this.isNonWord[technical] || this.isClauseBreak[technical]) return 0;
    if (general === UNKNOWN) return MAX_LEANING;
    const difference = this.general.unigramCost(general) - this.technical.unigramCost(technical);
    return Math.max(-MAX_LEANING, Math.min(MAX_LEANING, difference));
  }

  private generalContext(id: number): number {
    return this.isClauseBreak[this.technicalId(id)] ? START : this.generalId(id);
  }

  private technicalId(id: number): number {
    return this.vocabulary.localId(TECHNICAL, id);
  }

  private generalId(id: number): number {
    return this.vocabulary.localId(GENERAL, id);
  }
}

/** Writes each expert's share of the mixture: a softmax over `gate`, which has a row of feature weights for each. */
export function weighExperts(gate: readonly (readonly number[])[], features: Float64Array, shares: Float64Array): void {
  let total = 0;
  for (let expert = 0; expert < EXPERT_COUNT; expert++) {
    let score = 0;
    for (let feature = 0; feature < FEATURE_COUNT; feature++) score += gate[expert][feature] * features[feature];
    total += shares[expert] = Math.exp(score);
  }
  for (let expert = 0; expert < EXPERT_COUNT; expert++) shares[expert] /= total;
}
