import { type Assets, RecentCache } from '../../../core';
import type { MorphAnalysis, Morphology, NounForm, VerbForm } from '../../language/morphology';
import { stemsOf } from '../../language/suffixes';
import { WordLists } from '../../language/word-lists';
import type { WordTable } from '../../language/word-table';

/** One way to read a word as a token of the grammar. */
export interface Sense {
  readonly token: string;
  /** As a grammar writes them. */
  readonly features: string;
  /** Against the other senses of the same token, in nats. */
  readonly cost: number;
  /** How common the token is for this lemma, on any scale. */
  readonly weight: number;
  readonly lemma: string;
}

/** Frames that any verb may have, with their shares among all verbs. */
const FRAME_SHARES: Readonly<Record<string, number>> = {
  intransitive: 0.2,
  transitive: 0.62,
  ditransitive: 0.015,
  clause: 0.045,
  infinitive: 0.045,
  gerund: 0.012,
  adjective: 0.018,
  'object-infinitive': 0.035,
  'object-adjective': 0.01,
};
const LISTED_FRAMES = ['object-bare', 'subjunctive', 'past-clause'];
/** Frame costs are rounded to these, so that a verb needs few arcs. */
const FRAME_COSTS = [-2, 0, 2.5, 5];
const LISTED_FRAME_COST = -2;
/** Imagined observations at the average rate, which keep the rates of rare words near it. */
const SMOOTHING = { frames: 4, bare: 3 };
/** How often a singular noun has no determiner: on average, and if it names a solid object, an animal or a person. */
const BARE_SHARE = 0.25;
const THING_BARE_SHARE = 0.02;
/** A noun that is bare this much less often than the average still needs only one arc. */
const NEGLIGIBLE_COST = 0.7;
/** The weight of a class that is guessed from the ending of a word that no dictionary gives it. */
const GUESS = { likely: 3, possible: 0.3 };

const CACHED_LEMMA_CHARACTERS = 20_000;

const VERB_FEATURES: Readonly<Record<VerbForm, string>> = {
  base: 'form=base|present, agr=i|you|we|plural',
  'third-person': 'form=present, agr=singular|person',
  past: 'form=past',
  participle: 'form=participle',
  ing: 'form=ing',
};
const ADJECTIVE_ENDING = /(?:[ai]ble|al|ic|ive|ous|less|ful|ish|ary|ant|ent|like|wise|y)$/;
const VERB_ENDING = /(?:i[sz]e|ify|ate)$/;

/** Reads nouns, verbs, adjectives and adverbs from the lemmas in the model, and guesses at unknown words. */
export class OpenWords {
  private readonly frames = new RecentCache<[cost: number, frames: string[]][]>(CACHED_LEMMA_CHARACTERS);
  private readonly collective: ReadonlySet<string>;
  private readonly uncountable: ReadonlySet<string>;
  private readonly lists: Readonly<Record<'nouns' | 'verbs' | 'adjectives', Map<string, ReadonlySet<string>>>>;

  constructor(
    assets: Assets,
    private readonly table: WordTable,
    private readonly morphology: Morphology,
    functionWords: WordLists,
  ) {
    const byHeading = (name: string): Map<string, ReadonlySet<string>> =>
      new Map(new WordLists(assets, name).all.map(({ heading, words }) => [heading.toLowerCase(), new Set(words)]));
    this.lists = { nouns: byHeading('nouns'), verbs: byHeading('verbs'), adjectives: byHeading('adjectives') };
    this.collective = this.lists.nouns.get('collective')!;
    this.uncountable = functionWords.under('Uncountable');
  }

  /** None for a word that the model does not know. */
  known(word: string): Sense[] {
    const adjectives = this.adjectives(word);
    // The grammar lets any comparative or superlative serve as an adverb.
    const adverb = adjectives.some(({ token }) => token !== 'Adjective') ? 0 : this.weight(word, 'lemma:adverb');
    return [
      ...this.nouns(word),
      ...this.verbs(this.morphology.verbAnalyses(word), (lemma) => this.weight(lemma, 'lemma:verb')),
      ...adjectives,
      ...(adverb > 0 ? [plain('Adverb', word, adverb)] : []),
    ];
  }

  /** A guess leaves number and countability open, so that it never causes a finding. */
  guessed(word: string): Sense[] {
    const verbs = this.morphology.verbAnalyses(word).filter((analysis, index, all) => {
      return all.findIndex(({ form }) => form === analysis.form) === index;
    });
    const inflected = /(?:ed|ing)$/.test(word);
    const verbWeight = (lemma: string): number => {
      if (inflected) return lemma === word ? 0 : 2 * GUESS.likely;
      return VERB_ENDING.test(lemma) ? GUESS.likely : GUESS.possible;
    };
    return [
      { ...plain('Noun', word, inflected ? GUESS.possible : GUESS.likely), features: 'frame=intransitive' },
      ...this.verbs(verbs, verbWeight),
      this.adjective(word, ADJECTIVE_ENDING.test(word) ? GUESS.likely : GUESS.possible),
      ...(word.endsWith('ly') ? [plain('Adverb', word, 4 * GUESS.likely)] : []),
    ];
  }

  private nouns(word: string): Sense[] {
    const analyses = this.morphology.nounAnalyses(word).filter(({ lemma }) => this.nounWeight(lemma) > 0);
    // Dictionaries list plurals such as "arms" and "years" as lemmas of their own.
    const plural = analyses.filter(({ form }) => form === 'plural');
    const isPlural = plural.some(
      ({ lemma }) => 10 * this.weight(lemma, 'lemma:noun') > this.weight(word, 'lemma:noun'),
    );
    return (isPlural ? plural : analyses).flatMap((analysis) => this.noun(analysis));
  }

  private noun({ lemma, form }: MorphAnalysis<NounForm>): Sense[] {
    const facts = this.table.factsOf(lemma);
    const singular = this.collective.has(lemma)
      ? 'singular|person|plural'
      : facts.has('is:person')
        ? 'person'
        : 'singular';
    const sense = (agr: string, count: string, cost: number): Sense => {
      const features = `agr=${agr}, count=${count}, frame=${this.listedFrames('nouns', lemma)}`;
      return { token: 'Noun', features, cost, weight: this.nounWeight(lemma), lemma };
    };
    if (form === 'plural') return [sense('plural', 'count', 0)];
    if (form === 'either') return [sense('singular|plural', 'count|mass', 0)];
    if (this.uncountable.has(lemma)) return [sense(singular, 'mass', 0)];
    const expected = facts.has('is:thing') || facts.has('is:person') ? THING_BARE_SHARE : BARE_SHARE;
    const bareShare =
      ((facts.get('use:bare') ?? 0) + SMOOTHING.bare * expected) / ((facts.get('use:head') ?? 0) + SMOOTHING.bare);
    const bareCost = Math.log(BARE_SHARE / bareShare);
    if (bareCost < NEGLIGIBLE_COST) return [sense(singular, 'count|mass', 0)];
    return [sense(singular, 'count', 0), sense(singular, 'mass', bareCost)];
  }

  private verbs(analyses: readonly MorphAnalysis<VerbForm>[], weightOf: (lemma: string) => number): Sense[] {
    const real = analyses.filter(({ lemma }) => weightOf(lemma) > 0);
    if (real.length === 0) return [];
    const heaviest = Math.max(...real.map(({ lemma }) => weightOf(lemma)));
    const has = (lemma: string, form: VerbForm): boolean =>
      real.some((other) => other.lemma === lemma && other.form === form);
    return real.flatMap(({ lemma, form }) => {
      // Past and participle share their arcs.
      if (form === 'participle' && has(lemma, 'past')) return [];
      const features = form === 'past' && has(lemma, 'participle') ? 'form=past|participle' : VERB_FEATURES[form];
      const weight = weightOf(lemma);
      return this.frames
        .get(lemma, () => [...this.framesByCost(lemma)])
        .map(([cost, frames]) => ({
          token: 'Verb',
          features: `${features}, frame=${frames.join('|')}`,
          cost: cost + Math.log(heaviest / weight),
          weight,
          lemma,
        }));
    });
  }

  private framesByCost(lemma: string): Map<number, string[]> {
    const facts = this.table.factsOf(lemma);
    const count = (frame: string): number => facts.get(`frame:${frame}`) ?? 0;
    const total = Object.keys(FRAME_SHARES).reduce((sum, frame) => sum + count(frame), SMOOTHING.frames);
    const byCost = new Map<number, string[]>();
    const add = (cost: number, frame: string): unknown => byCost.set(cost, [...(byCost.get(cost) ?? []), frame]);
    for (const [frame, share] of Object.entries(FRAME_SHARES)) {
      const exact = Math.log((share * total) / (count(frame) + SMOOTHING.frames * share));
      add(
        FRAME_COSTS.reduce((best, cost) => (Math.abs(cost - exact) < Math.abs(best - exact) ? cost : best)),
        frame,
      );
    }
    for (const frame of LISTED_FRAMES) if (this.lists.verbs.get(frame)!.has(lemma)) add(LISTED_FRAME_COST, frame);
    return byCost;
  }

  private adjectives(word: string): Sense[] {
    const graded = (
      [
        ['Comparative', 'er'],
        ['Superlative', 'est'],
      ] as const
    ).flatMap(([token, suffix]) => {
      if (this.lists.adjectives.get(token.toLowerCase())!.has(word)) return [plain(token, word, 100 * GUESS.likely)];
      const lemma = stemsOf(word, suffix).find((stem) => this.weight(stem, 'lemma:adjective') > 0);
      return lemma ? [plain(token, lemma, this.weight(lemma, 'lemma:adjective'))] : [];
    });
    const weight = this.weight(word, 'lemma:adjective');
    const isMostlyGraded = graded.some((sense) => sense.weight >= weight);
    return weight > 0 && !isMostlyGraded ? [this.adjective(word, weight)] : graded;
  }

  private adjective(word: string, weight: number): Sense {
    return { ...plain('Adjective', word, weight), features: `frame=${this.listedFrames('adjectives', word)}` };
  }

  private listedFrames(kind: 'nouns' | 'adjectives', lemma: string): string {
    return [
      'intransitive',
      ...['clause', 'subjunctive'].filter((frame) => this.lists[kind].get(frame)!.has(lemma)),
    ].join('|');
  }

  /** Technical writing makes a noun of any verb: "the retry limit". */
  private nounWeight(lemma: string): number {
    return this.weight(lemma, 'lemma:noun') || Math.min(this.weight(lemma, 'lemma:verb'), GUESS.possible);
  }

  private weight(lemma: string, fact: `lemma:${string}`): number {
    return this.table.factsOf(lemma).get(fact) ?? 0;
  }
}

export function plain(token: string, lemma: string, weight: number): Sense {
  return { token, features: '', cost: 0, weight, lemma };
}
