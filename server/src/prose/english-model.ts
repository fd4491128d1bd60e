import type { Assets } from '../core/assets';
import { NgramModel } from '../ngram/model';
import { SharedVocabulary } from '../ngram/shared-vocabulary';
import { END, START, UNKNOWN } from '../ngram/vocabulary';
import { CODE_TOKEN, NUMBER_TOKEN, modelSpelling, modelToken } from './model-tokens';
import type { WeightedModel } from './options';
import type { Token } from './sentence';

/** Trained here, on manuals and on some general prose. It alone knows punctuation, numbers, code and unknown words. */
const TECHNICAL_FILE = 'language-models/english-technical.bin';
/** CMU Sphinx's model: far more general English, but words only. */
const GENERAL_FILE = 'language-models/english-general.bin';

/** The log-odds of the technical model's share. Fitted for the least perplexity on unseen text of both kinds. */
export const GATE = {
  bias: 0,
  /** Per nat by which the technical model finds the two words of context likelier. */
  evidence: 0.3,
  /** The most that one word may say, in nats. */
  maxEvidence: 4,
  /** After a token that the general model lacks. */
  blind: 1,
  halfBlind: 0.3,
};

/** The frequent tokens that the general model lacks. Its end of sentence stands for the full stop. */
const NON_WORDS = [...',:;?!()"\'-/%$', '--', '...', NUMBER_TOKEN, CODE_TOKEN, '<unk>', '</s>'];
/** After these the general model starts a new sentence. */
const CLAUSE_BREAKS = [...'.:;?!("', '--', '<s>'];

const CACHE_BITS = 15;

/** The cost of a word after two others, by the built-in models and any that the user added. */
export class EnglishModel {
  private loaded: Mixture | undefined;

  constructor(
    private readonly assets: Assets,
    private readonly custom: readonly WeightedModel[] = [],
    private readonly base?: EnglishModel,
  ) {}

  /** The built-in models stay shared, and their words keep their ids. */
  mixedWith(custom: readonly WeightedModel[]): EnglishModel {
    return custom.length === 0 ? this : new EnglishModel(this.assets, custom, this);
  }

  /** Of a word in any case, or a punctuation mark. UNKNOWN if no model has it. */
  id(text: string): number {
    return this.mixture.vocabulary.id(modelSpelling(text));
  }

  tokenId(token: Token): number {
    return this.mixture.vocabulary.id(modelToken(token));
  }

  /** -ln P(w | u v). A sentence begins with START, START. For UNKNOWN, it is the cost of all unknown words together. */
  cost(u: number, v: number, w: number): number {
    return this.mixture.cost(u, v, w);
  }

  unigramCost(w: number): number {
    return this.mixture.unigramCost(w);
  }

  private get mixture(): Mixture {
    const load = (path: string): NgramModel => new NgramModel(this.assets.bytes(path), path);
    return (this.loaded ??= this.base
      ? new Mixture(this.base.mixture.technical, this.base.mixture.general, this.custom)
      : new Mixture(load(TECHNICAL_FILE), load(GENERAL_FILE), this.custom));
  }
}

const [TECHNICAL, GENERAL, FIRST_CUSTOM] = [0, 1, 2];

class Mixture {
  readonly vocabulary: SharedVocabulary;
  private readonly builtInWeight: number;
  private readonly nonWords: readonly number[];
  private readonly fullStop: number;
  /** These three are indexed by the technical model's ids. */
  private readonly isNonWord: Uint8Array;
  private readonly isClauseBreak: Uint8Array;
  private readonly wordShares: Float32Array;
  /** Decoding asks for the same trigrams again and again. Each slot holds u, v, w and, as a float, their cost. */
  private readonly cache = new Int32Array(4 << CACHE_BITS).fill(-1);
  private readonly cachedCosts = new Float32Array(this.cache.buffer);
  private readonly trigram = new Int32Array(3);

  constructor(
    readonly technical: NgramModel,
    readonly general: NgramModel,
    private readonly custom: readonly WeightedModel[],
  ) {
    const models = [technical, general, ...custom.map(({ model }) => model)];
    this.vocabulary = new SharedVocabulary(models.map((model) => model.vocabulary));
    this.builtInWeight = 1 / (1 + custom.reduce((sum, { weight }) => sum + weight / (1 - weight), 0));
    const { vocabulary } = technical;
    const flags = (tokens: readonly string[]): Uint8Array => {
      const flagged = new Uint8Array(vocabulary.size);
      for (const token of tokens) flagged[vocabulary.id(token)] = 1;
      return flagged;
    };
    this.nonWords = NON_WORDS.map((token) => vocabulary.id(token));
    this.fullStop = vocabulary.id('.');
    this.isNonWord = flags(NON_WORDS);
    this.isClauseBreak = flags(CLAUSE_BREAKS);
    this.wordShares = new Float32Array(vocabulary.size);
  }

  cost(u: number, v: number, w: number): number {
    const { cache } = this;
    const slot = 4 * (Math.imul(Math.imul(Math.imul(u, 0x9e3779b1) ^ v, 0x85ebca6b) ^ w, 0xc2b2ae35) >>> (32 - CACHE_BITS));
    if (cache[slot] !== u || cache[slot + 1] !== v || cache[slot + 2] !== w) {
      cache[slot] = u;
      cache[slot + 1] = v;
      cache[slot + 2] = w;
      this.cachedCosts[slot + 3] = -Math.log(this.probability(u, v, w));
    }
    return this.cachedCosts[slot + 3];
  }

  unigramCost(w: number): number {
    const share = (index: number, model: NgramModel): number => {
      const id = this.vocabulary.localId(index, w);
      return id === UNKNOWN && w !== UNKNOWN ? 0 : Math.exp(-model.unigramCost(id));
    };
    let sum = (share(TECHNICAL, this.technical) + share(GENERAL, this.general)) / 2;
    this.custom.forEach(({ model, weight }, index) => (sum += (weight / (1 - weight)) * share(FIRST_CUSTOM + index, model)));
    return -Math.log(sum * this.builtInWeight);
  }

  private probability(u: number, v: number, w: number): number {
    const share = this.technicalShare(u, v);
    let sum = share * this.probabilityIn(TECHNICAL, this.technical, u, v, w) + (1 - share) * this.generalProbability(u, v, w);
    for (let index = 0; index < this.custom.length; index++) {
      const { model, weight } = this.custom[index];
      sum += (weight / (1 - weight)) * this.probabilityIn(FIRST_CUSTOM + index, model, u, v, w);
    }
    return sum * this.builtInWeight;
  }

  private probabilityIn(index: number, model: NgramModel, u: number, v: number, w: number): number {
    const { vocabulary } = this;
    const id = vocabulary.localId(index, w);
    if (id === UNKNOWN && w !== UNKNOWN) return 0;
    return this.lookUp(model, vocabulary.localId(index, u), vocabulary.localId(index, v), id);
  }

  private generalProbability(u: number, v: number, w: number): number {
    const previous = this.vocabulary.localId(TECHNICAL, v);
    if (this.isNonWord[w]) return this.afterOne(previous, w);
    const id = w === this.fullStop ? END : this.vocabulary.localId(GENERAL, w);
    if (id === UNKNOWN) return 0;
    return this.wordShare(previous) * this.lookUp(this.general, this.generalContext(u), this.generalContext(v), id);
  }

  private generalContext(id: number): number {
    return this.isClauseBreak[id] ? START : this.vocabulary.localId(GENERAL, id);
  }

  private wordShare(previous: number): number {
    if (this.wordShares[previous] === 0) {
      const others = this.nonWords.reduce((sum, id) => sum + this.afterOne(previous, id), 0);
      this.wordShares[previous] = Math.max(1 - others, 0.02);
    }
    return this.wordShares[previous];
  }

  private technicalShare(u: number, v: number): number {
    const blindness = this.vocabulary.localId(GENERAL, v) === UNKNOWN ? GATE.blind : this.vocabulary.localId(GENERAL, u) === UNKNOWN ? GATE.halfBlind : 0;
    return 1 / (1 + Math.exp(-GATE.bias - blindness - GATE.evidence * (this.evidence(u) + this.evidence(v))));
  }

  private evidence(id: number): number {
    const [technical, general] = [this.vocabulary.localId(TECHNICAL, id), this.vocabulary.localId(GENERAL, id)];
    if (id <= END || this.isNonWord[id]) return 0;
    if (technical === UNKNOWN) return -GATE.maxEvidence;
    if (general === UNKNOWN) return GATE.maxEvidence;
    return Math.max(-GATE.maxEvidence, Math.min(GATE.maxEvidence, this.general.unigramCost(general) - this.technical.unigramCost(technical)));
  }

  private afterOne(previous: number, id: number): number {
    this.trigram[0] = previous;
    this.trigram[1] = id;
    return Math.exp(-this.technical.cost(this.trigram, 1));
  }

  private lookUp(model: NgramModel, u: number, v: number, w: number): number {
    const { trigram } = this;
    trigram[0] = u;
    trigram[1] = v;
    trigram[2] = w;
    return Math.exp(-model.cost(trigram, 2));
  }
}
