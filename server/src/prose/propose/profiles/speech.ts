import { type Candidate, candidateOf, shortlist } from '../candidate';
import type { SentenceContext } from '../context';
import type { WrittenWord } from '../../language/dictionary';
import { Trait } from '../../language/word-list';
import { NO_PHRASES, type PhraseCandidates } from './error-model';
import { TypingErrors } from './typing';

/** In nats: of taking a word for another with the same sound, and of also hearing a word break in the wrong place. */
const MISHEARD = { word: 4, phrase: 6.5 };

/** A transcript is spelt right, but its words may only sound like those that were said. */
export class SpeechErrors extends TypingErrors {
  override phrases(context: SentenceContext, from: number): readonly PhraseCandidates[] {
    if (!context.isPlainWord(from) || !context.isPlainWord(from + 1)) return NO_PHRASES;
    const candidates = this.soundingLike([context.words[from]!, context.words[from + 1]!]);
    return [{ to: from + 2, candidates: shortlist(candidates) }];
  }

  protected override find(word: WrittenWord): Candidate[] {
    // Names come without their capitals, so any word that is listed at all may be right.
    if (!word.accepted && (word.traits === 0 || word.traits & Trait.misspelling)) return super.find(word);
    // The word list also knows the homophones of words that are too rare for the list of sounds.
    const homophones = this.related(word).filter(({ origin }) => origin === 'homophone');
    return [
      ...this.listed(word.key + word.ending),
      ...homophones.map((candidate) => ({ ...candidate, edit: MISHEARD.word })),
      ...this.soundingLike([word]),
    ];
  }

  /** The other words, and pairs of words, that sound the same as these do together. */
  private soundingLike(words: readonly WrittenWord[]): Candidate[] {
    if (words.some(({ index, ending }) => index < 0 || ending !== '')) return [];
    const written = words.map(({ index }) => index);
    return this.data
      .sounds()
      .sameSound(written)
      .flatMap((indices) => {
        // A pair that keeps one of its words is a change to the other alone.
        if (indices[0] === written[0] || indices.at(-1) === written.at(-1)) return [];
        const entries = indices.flatMap((index) => this.dictionary.entryAt(index) ?? []);
        if (entries.length < indices.length || this.dictionary.list.variantsOf(written[0]).includes(indices[0])) {
          return [];
        }
        return candidateOf(entries, words.length + indices.length > 2 ? MISHEARD.phrase : MISHEARD.word, 'homophone');
      });
  }
}
