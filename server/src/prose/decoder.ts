import type { Assets } from '../core/assets';
import type { Edit, Problem, Rule } from '../core/problem';
import { EnglishModel } from './english-model';
import type { ProseOptions } from './options';
import type { Sentence } from './sentence';
import { cheapestChoice } from './spelling/choice';
import { SPELLING_RULES } from './spelling/rules';
import { BEAMS, Speller } from './spelling/speller';

export const PROSE_RULES: readonly Rule[] = SPELLING_RULES;

export interface Reading {
  /** What turns the sentence into this reading. */
  readonly edits: readonly Edit[];
  /** In nats: the sum of the parts. */
  readonly cost: number;
  readonly parts: { readonly edit: number; readonly grammar: number; readonly ngram: number };
}

/**
 * Finds what a sentence was most likely meant to say. Offsets count from the sentence's start. `familiar` holds those
 * of the speller's `unknownWords` that the document or workspace keeps using.
 */
export class Decoder {
  readonly speller: Speller;

  constructor(assets: Assets) {
    this.speller = new Speller(assets, new EnglishModel(assets));
  }

  check(sentence: Sentence, options: ProseOptions, familiar?: ReadonlySet<string>): Problem[] {
    const lattice = this.speller.lattice(sentence, options, familiar);
    return lattice.problems(cheapestChoice(lattice.alternatives));
  }

  /** The `k` best readings, best first. */
  readings(sentence: Sentence, options: ProseOptions, k: number, familiar?: ReadonlySet<string>): Reading[] {
    const readings = this.speller.lattice(sentence, options, familiar, BEAMS.readings).readings(k);
    return readings.map(({ edits, edit, ngram }) => ({
      edits,
      cost: edit + ngram,
      parts: { edit, grammar: 0, ngram },
    }));
  }
}
