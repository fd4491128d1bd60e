import type { Dictionary } from '../language/dictionary';
import { inShape } from '../text/casing';
import type { Token } from '../text/sentence';
import type { EditArc } from './arc';
import { listedCandidate } from './candidate';
import type { SentenceContext } from './context';

/** In nats, as for the commonest confusions. */
const COST = 3.5;

/** A line of phrases.txt. Each place round the slip lists the words that may stand there. */
export interface FixedPhrase {
  readonly before: readonly (readonly string[])[];
  readonly written: readonly string[];
  readonly meant: string;
  readonly after: readonly (readonly string[])[];
}

/** Fixed phrases with one word misheard, as in `statue of limitations`. They are too rare for the models to know. */
export class FixedPhrases {
  readonly all: readonly FixedPhrase[];
  private readonly byWritten = new Map<string, FixedPhrase[]>();

  constructor(list: string) {
    const placesOf = (words: string): string[][] => (words.match(/\S+/g) ?? []).map((place) => place.split('/'));
    this.all = [...list.matchAll(/^([^#\n]*)\[(\S+) > (.+)\](.*)$/gm)].map(([, before, written, meant, after]) => ({
      before: placesOf(before),
      written: written.split('/'),
      meant,
      after: placesOf(after),
    }));
    for (const phrase of this.all) {
      for (const word of phrase.written) this.byWritten.set(word, [...(this.byWritten.get(word) ?? []), phrase]);
    }
  }

  propose(context: SentenceContext, dictionary: Dictionary): EditArc[] {
    const { tokens } = context.sentence;
    return context.words.flatMap((word, at) => {
      const phrase = word && this.byWritten.get(word.key + word.ending)?.find((one) => surrounds(one, tokens, at));
      if (!phrase) return [];
      const candidate = listedCandidate(phrase.meant, COST, dictionary);
      return { from: at, to: at + 1, text: inShape(phrase.meant, word.shape), candidate };
    });
  }
}

/** Whether the rest of the phrase stands round token `at`. */
export function surrounds({ before, after }: FixedPhrase, tokens: readonly Token[], at: number): boolean {
  const standFrom = (places: FixedPhrase['before'], from: number): boolean =>
    places.every((words, index) => words.includes(tokens[from + index]?.text.toLowerCase()));
  return standFrom(before, at - before.length) && standFrom(after, at + 1);
}
