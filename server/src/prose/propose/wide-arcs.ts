import { inShape } from '../text/casing';
import { SMALL_WORDS } from '../language/small-words';
import { type Candidate, candidateOf } from './candidate';
import type { SentenceContext } from './context';
import type { Dictionary } from '../language/dictionary';
import type { ErrorModel } from './profiles/error-model';
import type { EditArc } from './arc';
import { ConfusionSets } from './confusion-sets';
import type { SpellingData } from '../language/spelling-data';

/** In nats, for a slip that no author was seen to correct. */
const UNSEEN = { deletion: 11, insertion: 9.5, hyphen: 4 };
/** `A the` and `in on` are as often the remains of an edit as `the the`. */
const MAX_REPEAT_DISTANCE = 2;

/** The arcs that only the reader can judge, together with all of the profile's own. */
export class WideArcs {
  private readonly confusionSets: ConfusionSets;

  constructor(
    private readonly data: SpellingData,
    private readonly dictionary: Dictionary,
    private readonly model: ErrorModel,
    maxDistance: number,
  ) {
    this.confusionSets = new ConfusionSets(data, dictionary, maxDistance);
  }

  of(context: SentenceContext): EditArc[] {
    return context.words.flatMap((_, from) => this.at(context, from));
  }

  /**
   * Of a small word that comes twice, one may be too many, or a slip for another: `go the the page`. Trigrams can judge
   * that, even for the words that correct English repeats.
   */
  atRepeats(context: SentenceContext): EditArc[] {
    const { words } = context;
    const isRepeat = (at: number): boolean =>
      words[at] !== undefined &&
      words[at] === words[at - 1] &&
      SMALL_WORDS.has(words[at].key) &&
      !context.isGlued(at - 1, at + 1);
    const places = words.flatMap((_, at) => (isRepeat(at) || isRepeat(at + 1) ? at : []));
    return places.flatMap((at) =>
      this.at(context, at).filter(({ text, candidate }) =>
        text === '' ? isRepeat(at) : candidate.origin === 'corrected',
      ),
    );
  }

  at(context: SentenceContext, from: number): EditArc[] {
    const word = context.words[from];
    if (!word || word.own || (word.accepted && word.shape === 'upper')) return [];
    const arcs = new Map<string, EditArc>();
    const add = (to: number, candidates: readonly Candidate[]): void => {
      for (const candidate of candidates) {
        const text = inShape(candidate.text, word.shape);
        if (!arcs.has(`${to} ${text}`)) arcs.set(`${to} ${text}`, { from, to, text, candidate });
      }
    };
    if (word.accepted) add(from + 1, this.confusionSets.of(word));
    add(from + 1, this.model.candidates(word));
    add(from + 1, this.deletion(context, from));
    for (const { to, candidates } of this.model.phrases(context, from)) add(to, candidates);
    add(from + 2, this.ofPair(context, from));
    return [...arcs.values()];
  }

  /** A word that the reader finds missing before token `at`. */
  insertion(context: SentenceContext, at: number, word: string): EditArc {
    const term = word === ',' ? context.termOf(word) : this.dictionary.lookUp(word).term;
    const edit = this.data.slipRates().cost('', word) ?? UNSEEN.insertion;
    return {
      from: at,
      to: at,
      text: word,
      candidate: { text: word, terms: [term], traits: 0, edit, origin: 'insertion' },
    };
  }

  private deletion({ sentence: { tokens } }: SentenceContext, at: number): Candidate[] {
    const written = tokens[at].text.toLowerCase();
    const near = tokens.slice(Math.max(0, at - MAX_REPEAT_DISTANCE), at + MAX_REPEAT_DISTANCE + 1);
    // Of two equal words, it is the second that goes.
    if (tokens[at + 1]?.text.toLowerCase() === written) return [];
    const isRepeated = near.filter(({ text }) => text.toLowerCase() === written).length > 1;
    if (!isRepeated && !SMALL_WORDS.has(written)) return [];
    return [
      {
        text: '',
        terms: [],
        traits: 0,
        edit: this.data.slipRates().cost(written, '') ?? UNSEEN.deletion,
        origin: 'deletion',
      },
    ];
  }

  private ofPair(context: SentenceContext, from: number): Candidate[] {
    const [first, second] = [context.words[from]!, context.words[from + 1]];
    if (!second || !context.sentence.tokens[from + 1].spaceBefore) return [];
    const written = context.text(from, from + 2).toLowerCase();
    const corrected = [...this.data.slipRates().meaningsOf(written)].map(([text, cost]) =>
      candidateOf([{ ...this.dictionary.lookUp(text), text }], cost, 'corrected'),
    );
    if (SMALL_WORDS.has(first.key) || second.shape !== 'lower') return corrected;
    const terms = [first.term, second.term];
    return [...corrected, { text: written.replace(' ', '-'), terms, traits: 0, edit: UNSEEN.hyphen, origin: 'hyphen' }];
  }
}
