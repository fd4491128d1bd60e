import { oneEditFrom } from '../../automata';
import { PREPOSITIONS } from '../language/small-words';
import { type Candidate, type Origin, candidateOf, costAlone } from './candidate';
import { Corrections } from './corrections';
import type { SpellingData } from '../language/spelling-data';
import type { Dictionary, WrittenWord } from '../language/dictionary';
import { TYPING } from './profiles/typing';
import { Trait } from '../language/word-list';
import { changesMeaning } from './meaning';

/** In nats, for a slip that no author was seen to correct. */
const UNSEEN = { inflection: 7.5, apostrophe: 7, preposition: 9.5 };
/** A word that costs this much out of context is searched round as widely as a non-word. */
const RARE_WORD_COST = 13.5;
const MAX_MEANT_COST = 15;
const MAX_NEIGHBOURS = 10;

/** All that a real word may stand for. Most of it is too far-fetched for trigrams to judge, and is meant for the reader. */
export class ConfusionSets {
  private readonly corrections: Corrections;
  private readonly known = new WeakMap<WrittenWord, readonly Candidate[]>();

  constructor(
    private readonly data: SpellingData,
    private readonly dictionary: Dictionary,
    maxDistance: number,
  ) {
    this.corrections = new Corrections(dictionary, { ...TYPING, edits: data.typingEdits }, maxDistance);
  }

  of(word: WrittenWord): readonly Candidate[] {
    if (!this.known.has(word)) this.known.set(word, this.find(word));
    return this.known.get(word)!;
  }

  private find(word: WrittenWord): Candidate[] {
    const written = word.key + word.ending;
    const rates = this.data.slipRates();
    const named = (texts: readonly string[], cost: number, origin: Origin): Candidate[] =>
      texts.flatMap((text) => this.candidate(text, rates.cost(written, text) ?? cost, origin));
    const inflected = this.data
      .inflections()
      .of(written)
      .map(({ text }) => text);
    const all = [
      ...named(inflected, UNSEEN.inflection, 'inflection'),
      ...[...rates.meaningsOf(written)].flatMap(([meant, cost]) => this.candidate(meant, cost, 'corrected')),
      ...named(this.withOtherApostrophes(word), UNSEEN.apostrophe, 'apostrophe'),
      ...named(PREPOSITIONS.has(written) ? [...PREPOSITIONS] : [], UNSEEN.preposition, 'preposition'),
      ...(word.ending === '' ? this.neighbours(word) : []),
    ];
    const variants = word.index < 0 ? [] : this.dictionary.list.variantsOf(word.index);
    const taken = new Set([written, ...variants.map((index) => this.dictionary.list.graph.wordAt(index))]);
    return all.filter(({ text }) => !taken.has(text) && taken.add(text) && !changesMeaning(written, text));
  }

  private withOtherApostrophes({ key, ending }: WrittenWord): string[] {
    const written = key + ending;
    const stem = /^(.{2,}?)'?s$/.exec(written)?.[1];
    if (stem === undefined) return [];
    const plurals = this.data
      .inflections()
      .of(stem)
      .filter(({ form }) => form === 'plural' || form === 'third-person');
    if (written.endsWith("'s")) return plurals.length > 0 ? [stem, ...plurals.map(({ text }) => text)] : [];
    const owners = this.data
      .inflections()
      .of(written)
      .filter(({ form }) => form === 'singular');
    return owners.flatMap(({ text }) => [`${text}'s`, `${written}'`]);
  }

  private neighbours(word: WrittenWord): Candidate[] {
    const { dictionary } = this;
    const { key } = word;
    const found =
      word.term.alone > RARE_WORD_COST
        ? this.corrections.of(word)
        : oneEditFrom(dictionary.list.graph, key).flatMap((other) => {
            const entry = dictionary.entry(other);
            if (!entry || entry.term.alone > MAX_MEANT_COST) return [];
            return candidateOf([entry], TYPING.errorCost + this.data.typingEdits().cost(key, other), 'letters');
          });
    const isPlain = ({ text, traits }: Candidate): boolean =>
      (traits & Trait.word) !== 0 && text !== key && (text.length > 1 || text === 'a');
    const nearest = found.filter((candidate) => candidate.origin === 'letters' && isPlain(candidate));
    const halves = this.corrections.splits(key).filter(({ text }) => /^\S{2,} \S{2,}$|^a /.test(text));
    return [...nearest.sort((a, b) => costAlone(a) - costAlone(b)).slice(0, MAX_NEIGHBOURS), ...halves];
  }

  private candidate(text: string, cost: number, origin: Origin): Candidate[] {
    if (text === '') return [];
    const words = text.split(' ').map((part) => ({ ...this.dictionary.lookUp(part.replace(/'$/, '')), text: part }));
    const isWord = ({ key, accepted }: WrittenWord): boolean => accepted && this.dictionary.entry(key) !== undefined;
    return words.every(isWord) ? [candidateOf(words, cost, origin)] : [];
  }
}
