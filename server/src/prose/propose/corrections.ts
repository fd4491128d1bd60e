import { type EditCosts, editCost, nearbyWords } from '../../automata';
import { UNKNOWN } from '../../ngram';
import { type Candidate, candidateOf, termsAlone } from './candidate';
import type { Dictionary, WrittenWord } from '../language/dictionary';
import type { WordEntry } from '../language/term';
import type { EditModel } from '../language/edit-model';
import { beforeMisordering } from './misorderings';
import { Trait } from '../language/word-list';

/** How letters and spaces go wrong for one kind of writer. Costs are in nats. */
export interface Channel {
  readonly edits: () => EditModel;
  /** -ln of the share of words that come out wrong. */
  readonly errorCost: number;
  readonly lostSpaceCost: number;
  readonly straySpaceCost: number;
  /** How many words may have run together. */
  readonly maxRunTogether: number;
  /**
   * The walk counts each edit as at least and at most this. The cheapest would let it wander four or five deep, and the
   * dearest must still fit once.
   */
  readonly walkCosts: readonly [least: number, most: number];
}

/** Bounds on the search for one word's candidates, in nats of edit and word cost together. */
const SEARCH = {
  /** Keeps a long, strange word from walking the whole graph. */
  maxCost: 26,
  /** Of the edits alone, by letters read. Without them the walk takes ten times as long. */
  editLimits: [7, 7, 7, 10, 10, 13],
  /** Context can make up only so much against the word as written, or against the best candidate. */
  pastWritten: 4,
  beam: 7,
  /** How many of the walk's finds, and of the sound-alikes, the full edit model scores. */
  rescored: 14,
  soundAlikes: 10,
};
/** For a long word that has nothing within those bounds. From its ninth letter on, there is room for a third edit. */
const SECOND_SEARCH = { minLength: 7, maxCost: 31, editLimits: [7, 7, 14, 14, 14, 14, 14, 14, 19] };
/** One misspelling in a hundred is of this kind, and a word has some twenty chances for it. */
const MISORDERING_COST = 7.5;
/** A shorter name in lower case is more often a symbol or a foreign word: "per se". */
const CAPITAL = { cost: 3, minLength: 4 };
const LOST_APOSTROPHE_COST = 2;
/** Parts rarer than this would let any string split. */
const MAX_PART_COST = { long: 14, short: 8.5 };

/** Finds the words that some letters may stand for. */
export class Corrections {
  private readonly walkCosts: EditCosts;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly channel: Channel,
    private readonly maxDistance: number,
  ) {
    const { edits, walkCosts } = channel;
    const clamp = (cost: number): number => Math.min(Math.max(cost, walkCosts[0]), walkCosts[1]);
    this.walkCosts = {
      extra: (typed, at) => clamp(edits().extra(typed, at)),
      missing: (letter, previous) => clamp(edits().missing(letter, previous)),
      substitute: (typed, at, letter) => clamp(edits().substitute(typed, at, letter)),
      transpose: (typed, at) => clamp(edits().transpose(typed, at)),
    };
  }

  of(word: WrittenWord): Candidate[] {
    const { key, ending } = word;
    const candidates = [...this.respellings(word), ...this.splits(key)].map((found) => this.withEnding(found, ending));
    const plural = !word.accepted && key.endsWith('s') && ending === '';
    return plural ? [...candidates, ...this.possessive(key.slice(0, -1))] : candidates;
  }

  /** The word that two make together, if there is one. */
  joined(first: WrittenWord, second: WrittenWord): Candidate | undefined {
    const entry = first.ending === '' ? this.dictionary.entry(first.key + second.key) : undefined;
    return entry && this.withEnding(candidateOf([entry], this.channel.straySpaceCost, 'join'), second.ending);
  }

  private respellings({ key, term, accepted }: WrittenWord): Candidate[] {
    const { dictionary, channel, walkCosts: costs } = this;
    const { graph, prior } = dictionary.list;
    const { beam, editLimits } = SEARCH;
    const maxCost = Math.min(SEARCH.maxCost, term.alone + SEARCH.pastWritten);
    let near = nearbyWords(graph, key, { maxCost, costs, prior, beam, editLimits }).slice(0, SEARCH.rescored);
    if (near.length === 0 && !accepted && key.length >= SECOND_SEARCH.minLength) {
      near = nearbyWords(graph, key, { ...SECOND_SEARCH, costs, prior, beam }).slice(0, SEARCH.rescored);
    }
    const reordered = beforeMisordering(key).filter((other) => graph.indexOf(other) >= 0);
    const own = dictionary.nearbyOwnWords(key, { maxCost, costs, editLimits });
    const alike = dictionary.list
      .soundingLike(key)
      .slice(0, SEARCH.soundAlikes)
      .map((index) => graph.wordAt(index));
    const keys = new Set(
      [...near, ...own].map(({ word }) => word).concat(alike, reordered, channel.edits().rewrites(key)),
    );
    // Past half its letters, a short word could become any other.
    const reach = Math.min(this.maxDistance, Math.ceil(key.length / 2));
    return [...keys].flatMap((other) => {
      const entry = dictionary.entry(other);
      if (entry === undefined || editCost(key, other) > reach) return [];
      if (other !== key) {
        const cost = Math.min(
          channel.edits().cost(key, other),
          reordered.includes(other) ? MISORDERING_COST : Infinity,
        );
        return candidateOf([entry], channel.errorCost + cost, 'letters');
      }
      return !accepted && entry.traits & Trait.name && key.length >= CAPITAL.minLength
        ? candidateOf([entry], CAPITAL.cost, 'capital')
        : [];
    });
  }

  /** Only for a name, or a word that is known to take 's: `knowledges` is a wrong plural instead. */
  private possessive(stem: string): Candidate[] {
    const owner = this.dictionary.entry(stem);
    if (!owner || (owner.traits & Trait.word && this.dictionary.english.id(`${stem}'s`) === UNKNOWN)) return [];
    return [this.withEnding(candidateOf([owner], this.channel.errorCost + LOST_APOSTROPHE_COST, 'letters'), "'s")];
  }

  /** The cheapest way to cut the letters into two words, into three, and so on. */
  splits(key: string): Candidate[] {
    const { lostSpaceCost, maxRunTogether } = this.channel;
    const costOf = (parts: readonly WordEntry[]): number => termsAlone(parts.map(({ term }) => term));
    const splits: Candidate[] = [];
    let beginnings = new Map<number, WordEntry[]>([[0, []]]);
    for (let count = 1; count <= maxRunTogether; count++) {
      const longer = new Map<number, WordEntry[]>();
      for (const [from, parts] of beginnings) {
        for (let to = count === maxRunTogether ? key.length : from + 1; to <= key.length; to++) {
          const part = to - from < key.length ? this.part(key.slice(from, to)) : undefined;
          const rival = longer.get(to);
          if (part && (!rival || costOf(parts) + part.term.alone < costOf(rival))) longer.set(to, [...parts, part]);
        }
      }
      const parts = longer.get(key.length);
      if (parts) splits.push(candidateOf(parts, (count - 1) * lostSpaceCost, 'split'));
      longer.delete(key.length);
      beginnings = longer;
    }
    return splits;
  }

  private part(key: string): WordEntry | undefined {
    const entry = key.length > 1 || key === 'a' || key === 'i' ? this.dictionary.entry(key) : undefined;
    if (!entry || (key !== 'i' && !(entry.traits & Trait.word) && key.length <= 3)) return undefined;
    return entry.term.alone < (key.length > 2 ? MAX_PART_COST.long : MAX_PART_COST.short) ? entry : undefined;
  }

  private withEnding(candidate: Candidate, ending: string): Candidate {
    if (ending === '') return candidate;
    const text = candidate.text + ending;
    const { term } = this.dictionary.lookUp(text.slice(text.lastIndexOf(' ') + 1));
    return { ...candidate, text, terms: candidate.terms.with(-1, term) };
  }
}
