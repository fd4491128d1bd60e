import { RecentCache } from '../../core';
import type { Morphology, VerbForm } from './morphology';
import type { WordTable } from './word-table';

/** Which form of the word another one is. `function` is any other form of a function word. */
export type WordForm = VerbForm | 'singular' | 'plural' | 'adverb' | 'adjective' | 'function';

export interface Inflection {
  readonly text: string;
  readonly form: WordForm;
}

/** Words that differ only in number, person, case or sound. A change of tense would be a change of meaning. */
const PARADIGMS = [
  'is are am be been being',
  'was were',
  'has have having had',
  'does do doing done',
  "isn't aren't",
  "wasn't weren't",
  "hasn't haven't",
  "doesn't don't",
  'a an',
  'this these',
  'that those',
  'much many',
  'less fewer',
  'other others another',
  'himself themselves',
  'herself themselves',
  'itself themselves',
  'myself ourselves',
].map((words) => words.split(' '));

const VERB_FORMS: readonly VerbForm[] = ['base', 'third-person', 'past', 'participle', 'ing'];
const ADVERB_ENDINGS = [
  ['', 'ly'],
  ['y', 'ily'],
  ['le', 'ly'],
  ['ic', 'ically'],
];
const CACHED_LETTERS = 20_000;

/** The other forms of a word, whatever its part of speech. Regular spellings that no writer uses are among them. */
export class Inflections {
  private readonly cache = new RecentCache<readonly Inflection[]>(CACHED_LETTERS);

  constructor(
    private readonly table: WordTable,
    private readonly morphology: Morphology,
  ) {}

  /** `word` is in lower case. A spelling that is both a noun's and a verb's comes once as each. */
  of(word: string): readonly Inflection[] {
    return this.cache.get(word, () => this.find(word).filter(({ text }) => text !== word));
  }

  private find(word: string): Inflection[] {
    const paradigm = PARADIGMS.filter((words) => words.includes(word)).flat();
    if (paradigm.length > 0) return paradigm.map((text) => ({ text, form: 'function' }));
    return word.length < 3 && word !== 'go' ? [] : [...this.asVerb(word), ...this.asNoun(word), ...this.byLy(word)];
  }

  private asVerb(word: string): Inflection[] {
    return this.morphology
      .verbAnalyses(word)
      .filter(({ lemma }) => this.is(lemma, 'verb'))
      .flatMap(({ lemma }) =>
        VERB_FORMS.flatMap((form) => this.morphology.verbForms(lemma, form).map((text) => ({ text, form }))),
      );
  }

  private asNoun(word: string): Inflection[] {
    return this.morphology
      .nounAnalyses(word)
      .filter(({ lemma }) => this.is(lemma, 'noun') || this.isUnlisted(lemma))
      .flatMap(({ lemma }): Inflection[] => [
        { text: lemma, form: 'singular' },
        ...this.morphology.pluralsOf(lemma).map((text): Inflection => ({ text, form: 'plural' })),
      ]);
  }

  private byLy(word: string): Inflection[] {
    return ADVERB_ENDINGS.flatMap(([plain, ly]): Inflection[] => {
      const adjective = word.endsWith(ly) ? word.slice(0, -ly.length) + plain : undefined;
      if (adjective && this.is(adjective, 'adjective')) return [{ text: adjective, form: 'adjective' }];
      const adverb = word.slice(0, word.length - plain.length) + ly;
      return word.endsWith(plain) && this.is(word, 'adjective') ? [{ text: adverb, form: 'adverb' }] : [];
    });
  }

  private is(lemma: string, wordClass: string): boolean {
    return this.table.factsOf(lemma).has(`lemma:${wordClass}`);
  }

  /** A term that the dictionaries lack is most often a noun. */
  private isUnlisted(lemma: string): boolean {
    return lemma.length > 3 && !['verb', 'adjective', 'adverb'].some((wordClass) => this.is(lemma, wordClass));
  }
}
