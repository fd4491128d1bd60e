import type { Assets } from '../../core';
import { SharedVocabulary, UNKNOWN } from '../../ngram';
import { EXPERT_COUNT, EnglishExperts, FEATURE_COUNT, weighExperts } from './english-experts';
import { modelSpelling, modelToken } from './model-tokens';
import type { WeightedModel } from '../options';
import type { Token } from '../text/sentence';

const GATE_FILE = 'language-models/english-gate.json';
const CACHE_BITS = 15;

/** The cost of a word after two others, by the built-in models and any that the user added. They load on first use. */
export class EnglishModel {
  private loaded: Mixture | undefined;

  constructor(
    private readonly assets: Assets,
    private readonly load = (): Mixture => new BuiltInMixture(assets),
  ) {}

  /** The built-in models stay shared, and their words keep their ids. */
  mixedWith(custom: readonly WeightedModel[]): EnglishModel {
    return custom.length === 0 ? this : new EnglishModel(this.assets, () => new CustomMixture(this.mixture, custom));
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
    return (this.loaded ??= this.load());
  }
}

interface Mixture {
  readonly vocabulary: SharedVocabulary;
  cost(u: number, v: number, w: number): number;
  unigramCost(w: number): number;
}

class BuiltInMixture implements Mixture {
  readonly vocabulary: SharedVocabulary;
  private readonly experts: EnglishExperts;
  private readonly gate: number[][];
  /** Decoding asks for the same trigrams again and again. Each slot holds u, v, w and, as a float, their cost. */
  private readonly cache = new Int32Array(4 << CACHE_BITS).fill(-1);
  private readonly cachedCosts = new Float32Array(this.cache.buffer);
  /** The u and v that `shares` holds for. */
  private readonly context = Int32Array.of(-1, -1);
  private readonly features = new Float64Array(FEATURE_COUNT);
  private readonly shares = new Float64Array(EXPERT_COUNT);
  private readonly probabilities = new Float64Array(EXPERT_COUNT);

  constructor(assets: Assets) {
    this.experts = new EnglishExperts(assets);
    this.vocabulary = this.experts.vocabulary;
    this.gate = JSON.parse(assets.text(GATE_FILE));
  }

  cost(u: number, v: number, w: number): number {
    const { cache } = this;
    const hash = Math.imul(Math.imul(Math.imul(u, 0x9e3779b1) ^ v, 0x85ebca6b) ^ w, 0xc2b2ae35);
    const slot = 4 * (hash >>> (32 - CACHE_BITS));
    if (cache[slot] !== u || cache[slot + 1] !== v || cache[slot + 2] !== w) {
      cache[slot] = u;
      cache[slot + 1] = v;
      cache[slot + 2] = w;
      this.cachedCosts[slot + 3] = -Math.log(this.probability(u, v, w));
    }
    return this.cachedCosts[slot + 3];
  }

  unigramCost(w: number): number {
    return -Math.log(this.experts.unigramProbability(w));
  }

  private probability(u: number, v: number, w: number): number {
    const { context, shares, probabilities } = this;
    if (context[0] !== u || context[1] !== v) {
      context[0] = u;
      context[1] = v;
      this.experts.describe(u, v, this.features);
      weighExperts(this.gate, this.features, shares);
    }
    this.experts.predict(u, v, w, probabilities);
    let sum = 0;
    for (let expert = 0; expert < EXPERT_COUNT; expert++) sum += shares[expert] * probabilities[expert];
    return sum;
  }
}

/** Linear interpolation. Each model gives nothing to a word that only the others know. */
class CustomMixture implements Mixture {
  readonly vocabulary: SharedVocabulary;
  /** Each custom model's weight, where the base has 1. */
  private readonly odds: readonly number[];
  private readonly totalWeight: number;

  constructor(
    private readonly base: Mixture,
    private readonly custom: readonly WeightedModel[],
  ) {
    this.vocabulary = new SharedVocabulary([...base.vocabulary.parts, ...custom.map(({ model }) => model.vocabulary)]);
    this.odds = custom.map(({ weight }) => weight / (1 - weight));
    this.totalWeight = this.odds.reduce((sum, odds) => sum + odds, 1);
  }

  cost(u: number, v: number, w: number): number {
    let sum = this.inBase(w) === w ? Math.exp(-this.base.cost(this.inBase(u), this.inBase(v), w)) : 0;
    for (let index = 0; index < this.custom.length; index++) {
      const id = this.inCustom(index, w);
      if (id === UNKNOWN && w !== UNKNOWN) continue;
      const cost = this.custom[index].model.trigramCost(this.inCustom(index, u), this.inCustom(index, v), id);
      sum += this.odds[index] * Math.exp(-cost);
    }
    return -Math.log(sum / this.totalWeight);
  }

  unigramCost(w: number): number {
    let sum = this.inBase(w) === w ? Math.exp(-this.base.unigramCost(w)) : 0;
    for (let index = 0; index < this.custom.length; index++) {
      const id = this.inCustom(index, w);
      if (id !== UNKNOWN || w === UNKNOWN) {
        sum += this.odds[index] * Math.exp(-this.custom[index].model.unigramCost(id));
      }
    }
    return -Math.log(sum / this.totalWeight);
  }

  private inBase(id: number): number {
    return id < this.base.vocabulary.size ? id : UNKNOWN;
  }

  private inCustom(index: number, id: number): number {
    return this.vocabulary.localId(this.base.vocabulary.parts.length + index, id);
  }
}
