import type { Assets } from '../../core';
import type { Morphology, VerbForm } from './morphology';
import { stemsOf } from './suffixes';
import { WordLists } from './word-lists';

const VERB_FORMS: Readonly<Record<string, VerbForm>> = {
  singular: 'third-person',
  plural: 'base',
  base: 'base',
  past: 'past',
  participle: 'participle',
  ing: 'ing',
};

/** Carries out the `inflect` steps of the English error productions. */
export class Inflector {
  private readonly listed = new Map<string, string>();

  constructor(
    assets: Assets,
    private readonly morphology: Morphology,
  ) {
    for (const { heading, features, words } of new WordLists(assets, 'forms').all) {
      for (const [from, to] of words.map((pair) => pair.split('/'))) {
        this.listed.set(`${heading} ${features} ${from}`, to);
      }
    }
  }

  /** The other spellings that a lower-case word, read as `token`, has in that form. */
  inflect(word: string, token: string, lemma: string, form: string): string[] {
    return this.formsOf(word, token, lemma, form).filter((inflected) => inflected !== word);
  }

  private formsOf(word: string, token: string, lemma: string, form: string): string[] {
    switch (token) {
      case 'Verb':
        return this.morphology.verbForms(lemma, VERB_FORMS[form]);
      case 'Noun':
        return form === 'plural' ? this.morphology.pluralsOf(lemma) : [lemma];
      case 'MassPlural':
        return stemsOf(word, 's');
      case 'Owners':
        return form === 'possessive' ? stemsOf(word, 's').map((stem) => `${stem}'s`) : [`${word}'`];
      default: {
        const listed = this.listed.get(`${token} ${form} ${word}`);
        return listed ? [listed] : [];
      }
    }
  }
}
