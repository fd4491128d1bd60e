import { type Candidate, candidateOf, listedCandidate } from '../candidate';
import type { Confusions } from '../../language/confusions';
import type { SentenceContext } from '../context';
import { type Channel, Corrections } from '../corrections';
import type { SpellingData } from '../../language/spelling-data';
import type { Dictionary, WrittenWord } from '../../language/dictionary';
import { Relation, Trait } from '../../language/word-list';
import { ErrorModel, NO_PHRASES, type PhraseCandidates } from './error-model';

export const TYPING: Omit<Channel, 'edits'> = {
  errorCost: 3,
  lostSpaceCost: 8,
  straySpaceCost: 8,
  maxRunTogether: 2,
  walkCosts: [4, 7],
};

const MAX_PHRASE_WORDS = 3;

/** Slips of the finger, words that the writer cannot spell, and words that are easily confused. */
export class TypingErrors extends ErrorModel {
  protected readonly corrections: Corrections;
  private readonly confusions: Confusions;
  private readonly phraseBeginnings: ReadonlySet<string>;

  constructor(
    protected readonly data: SpellingData,
    protected readonly dictionary: Dictionary,
    maxDistance: number,
  ) {
    super();
    this.corrections = new Corrections(dictionary, { ...TYPING, edits: data.typingEdits }, maxDistance);
    this.confusions = data.confusions();
    this.phraseBeginnings = new Set([...this.confusions.keys()].flatMap((written) => /^\S+(?= )/.exec(written) ?? []));
  }

  phrases(context: SentenceContext, from: number): readonly PhraseCandidates[] {
    const first = context.words[from]!;
    const second = context.words[from + 1];
    const joined = second && this.corrections.joined(first, second);
    if (!joined && !this.phraseBeginnings.has(first.key)) return NO_PHRASES;
    const phrases: PhraseCandidates[] = [];
    for (let to = from + 2; to <= from + MAX_PHRASE_WORDS && context.isPlainWord(to - 1); to++) {
      const listed = this.listed(context.text(from, to).toLowerCase());
      phrases.push({ to, candidates: listed.length === 0 && to === from + 2 && joined ? [joined] : listed });
    }
    return context.isPlainWord(from) ? phrases : NO_PHRASES;
  }

  protected find(word: WrittenWord): Candidate[] {
    return [
      ...this.listed(word.key + word.ending),
      ...(word.accepted ? this.related(word) : this.corrections.of(word)),
    ];
  }

  protected related({ index, ending, traits }: WrittenWord): Candidate[] {
    // The n-grams know little of terms such as "util" and "ie", so some plain word would always seem to fit better.
    const isEstablishedJargon =
      (traits & (Trait.jargon | Trait.seenOften | Trait.word)) === (Trait.jargon | Trait.seenOften);
    if (index < 0 || ending !== '' || isEstablishedJargon) return [];
    return this.dictionary.list.relatedTo(index).flatMap(({ index: other, relation, cost }) => {
      const entry = relation === Relation.variant ? undefined : this.dictionary.entryAt(other);
      return entry ? candidateOf([entry], cost, relation === Relation.homophone ? 'homophone' : 'letters') : [];
    });
  }

  protected listed(written: string): Candidate[] {
    return (this.confusions.get(written) ?? []).map(({ meant, cost }) => listedCandidate(meant, cost, this.dictionary));
  }
}
