import { type EditCosts, editCost, nearbyWords } from '../../automata/levenshtein';
import type { Confusions } from './confusions';
import type { Dictionary, Entry, Term, WrittenWord } from './dictionary';
import type { EditModel } from './edit-model';
import { COST_STEP, Relation, Trait } from './word-list';

/** Where a candidate comes from. */
export type Origin = 'letters' | 'split' | 'join' | 'listed' | 'homophone' | 'capital';

/** What may have been meant by one or more written words. */
export interface Candidate {
  /** One word, or several with spaces between, with the capitals that they need. */
  readonly text: string;
  readonly terms: readonly Term[];
  /** Of the last word. */
  readonly traits: number;
  /** -ln P(written | meant). */
  readonly edit: number;
  readonly origin: Origin;
}

/** How one kind of writer goes wrong. */
export interface Channel {
  edits(): EditModel;
  /** -ln of the share of words that come out wrong. */
  readonly errorCost: number;
  /** Of a space left out, and of one put inside a word. */
  readonly lostSpaceCost: number;
  readonly straySpaceCost: number;
  /** How many words may have run together. */
  readonly maxRunTogether: number;
}

/** Bounds on the search for one word's candidates, in nats of edit and word cost together. */
export const SEARCH = {
  /** Keeps a long, strange word from walking the whole graph. */
  maxCost: 26,
  editLimits: [7, 7, 7, 10, 10, 13],
  perEdit: [4, 7],
  /** Context can make up only so much against the word as written, or against the best candidate. */
  pastWritten: 4,
  beam: 7,
  /** The walk's finds that the full edit model rescores, the sound-alikes added, and the candidates kept. */
  rescored: 14,
  soundAlikes: 10,
  kept: 8,
};
const CAPITAL_COST = 3;
const LOST_APOSTROPHE_COST = 1;
/** Parts rarer than this would let any string split. */
const MAX_PART_COST = 14;
const MAX_SHORT_PART_COST = 8.5;

/** Finds what may have been meant by words, whatever their context. */
export class CandidateFinder {
  private readonly cache = new WeakMap<WrittenWord, readonly Candidate[]>();
  private readonly phraseBeginnings: ReadonlySet<string>;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly confusions: Confusions,
    private readonly channel: Channel,
    private readonly maxDistance: number,
  ) {
    const phrases = [...confusions.keys()].filter((written) => written.includes(' '));
    this.phraseBeginnings = new Set(phrases.map((phrase) => phrase.split(' ')[0]));
  }

  /** Cheapest first, by edit and word cost. */
  of(word: WrittenWord): readonly Candidate[] {
    let candidates = this.cache.get(word);
    if (candidates === undefined) {
      const found = word.accepted ? this.relatives(word) : this.corrections(word);
      candidates = best([...this.listed(word.key + word.ending), ...found]);
      this.cache.set(word, candidates);
    }
    return candidates;
  }

  /** The entries of confusions.txt for these lower-case words. */
  listed(written: string): Candidate[] {
    return (this.confusions.get(written) ?? []).map(({ meant, cost }) => {
      const words = meant.split(' ').map((part) => this.dictionary.lookUp(part));
      const terms = words.map(({ term }) => term);
      return { text: meant, terms, traits: words[words.length - 1].traits, edit: cost, origin: 'listed' };
    });
  }

  beginsListedPhrase(key: string): boolean {
    return this.phraseBeginnings.has(key);
  }

  /** The word that two make together, if there is one. */
  joined(first: WrittenWord, second: WrittenWord): Candidate | undefined {
    const entry = this.dictionary.entry(first.key + second.key);
    return entry && this.withEnding(single(entry, this.channel.straySpaceCost, 'join'), second.ending);
  }

  /** The spellings of a word from another dialect in the chosen one. */
  variants({ index, ending }: WrittenWord): string[] {
    const variants = this.dictionary.list.relatedTo(index).filter(({ relation }) => relation === Relation.variant);
    return variants.flatMap((variant) => this.dictionary.entryAt(variant.index) ?? []).map(({ text }) => text + ending);
  }

  private relatives(word: WrittenWord): Candidate[] {
    if (word.index < 0 || word.ending !== '') return [];
    return this.dictionary.list.relatedTo(word.index).flatMap(({ index, relation, cost }) => {
      const entry = relation === Relation.variant ? undefined : this.dictionary.entryAt(index);
      return entry ? single(entry, cost, relation === Relation.homophone ? 'homophone' : 'letters') : [];
    });
  }

  private corrections(word: WrittenWord): Candidate[] {
    const { dictionary, channel } = this;
    const { key } = word;
    const costs = channel.edits();
    const maxCost = Math.min(SEARCH.maxCost, word.term.alone + SEARCH.pastWritten);
    const { graph, prior } = dictionary.list;
    const near = nearbyWords(graph, key, {
      maxCost,
      costs: clamped(costs),
      prior,
      beam: SEARCH.beam,
      editLimits: SEARCH.editLimits,
    }).slice(0, SEARCH.rescored);
    const keys = new Set([...near, ...dictionary.nearbyOwnWords(key, { maxCost, costs })].map((found) => found.word));
    for (const index of dictionary.list.soundingLike(key).slice(0, SEARCH.soundAlikes)) {
      if (prior.costs[index] * COST_STEP < maxCost) keys.add(graph.wordAt(index));
    }
    const candidates = this.splits(key);
    for (const other of keys) {
      const entry = editCost(key, other) <= this.reach(key) ? dictionary.entry(other) : undefined;
      if (entry === undefined) continue;
      if (other !== key) candidates.push(single(entry, channel.errorCost + costs.cost(key, other), 'letters'));
      else if (entry.traits & Trait.name) candidates.push(single(entry, CAPITAL_COST, 'capital'));
    }
    const owner = key.endsWith('s') && word.ending === '' ? dictionary.entry(key.slice(0, -1)) : undefined;
    if (owner) {
      candidates.push(this.withEnding(single(owner, channel.errorCost + LOST_APOSTROPHE_COST, 'letters'), "'s"));
    }
    return candidates.map((candidate) => this.withEnding(candidate, word.ending));
  }

  private withEnding(candidate: Candidate, ending: string): Candidate {
    if (ending === '') return candidate;
    const text = candidate.text + ending;
    const { term } = this.dictionary.lookUp(text.slice(text.lastIndexOf(' ') + 1));
    return { ...candidate, text, terms: candidate.terms.with(-1, term) };
  }

  /** The edits allowed: past half its letters, a short word could become any other. */
  private reach(key: string): number {
    return Math.min(this.maxDistance, Math.ceil(key.length / 2));
  }

  /** The cheapest way to cut the letters into two words, into three, and so on. */
  private splits(key: string): Candidate[] {
    const { lostSpaceCost, maxRunTogether } = this.channel;
    const splits: Candidate[] = [];
    let beginnings = new Map<number, Entry[]>([[0, []]]);
    for (let count = 1; count <= maxRunTogether && beginnings.size > 0; count++) {
      const longer = new Map<number, Entry[]>();
      for (const [from, parts] of beginnings) {
        for (let to = count === maxRunTogether ? key.length : from + 1; to <= key.length; to++) {
          const part = to - from < key.length ? this.part(key.slice(from, to)) : undefined;
          const rival = longer.get(to);
          if (part && (!rival || costOf(parts) + part.term.alone < costOf(rival))) longer.set(to, [...parts, part]);
        }
      }
      const parts = longer.get(key.length);
      if (parts) splits.push(several(parts, (count - 1) * lostSpaceCost, 'split'));
      longer.delete(key.length);
      beginnings = longer;
    }
    return splits;
  }

  private part(key: string): Entry | undefined {
    const entry = key.length > 1 || key === 'a' || key === 'i' ? this.dictionary.entry(key) : undefined;
    return entry && entry.term.alone < (key.length > 2 ? MAX_PART_COST : MAX_SHORT_PART_COST) ? entry : undefined;
  }
}

/** For the walk: the cheapest edits would let it wander four or five deep, and the dearest must still fit once. */
function clamped(costs: EditCosts): EditCosts {
  const [least, most] = SEARCH.perEdit;
  const clamp = (cost: number): number => Math.min(Math.max(cost, least), most);
  return {
    extra: (typed, at) => clamp(costs.extra(typed, at)),
    missing: (letter, previous) => clamp(costs.missing(letter, previous)),
    substitute: (typed, at, letter) => clamp(costs.substitute(typed, at, letter)),
    transpose: (typed, at) => clamp(costs.transpose(typed, at)),
  };
}

export function single(entry: Entry, edit: number, origin: Origin): Candidate {
  return { text: entry.text, terms: [entry.term], traits: entry.traits, edit, origin };
}

export function several(entries: readonly Entry[], edit: number, origin: Origin): Candidate {
  const text = entries.map((entry) => entry.text).join(' ');
  return { text, terms: entries.map(({ term }) => term), traits: entries[entries.length - 1].traits, edit, origin };
}

/** Its cost with no context to go by. */
export function costAlone({ terms, edit }: Candidate): number {
  return terms.reduce((sum, term) => sum + term.alone, edit);
}

function costOf(entries: readonly Entry[]): number {
  return entries.reduce((sum, { term }) => sum + term.alone, 0);
}

function best(candidates: Candidate[]): Candidate[] {
  candidates.sort((a, b) => costAlone(a) - costAlone(b));
  const isFirst = (candidate: Candidate, at: number): boolean =>
    candidates.findIndex(({ text }) => text === candidate.text) === at;
  return candidates.filter(isFirst).slice(0, SEARCH.kept);
}
