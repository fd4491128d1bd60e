import type { Assets } from '../../core';
import { ANY_FEATURES, type Grammar } from '../../parsing';

export const ENGLISH_FOLDER = 'grammars/english';

/** A line of a .lexicon file: `Heading[feature=a|b]: word word`, continued on indented lines. */
export interface LexiconLine {
  readonly heading: string;
  /** What stands between the brackets. */
  readonly features: string;
  readonly words: readonly string[];
}

export class WordLists {
  readonly all: readonly LexiconLine[];

  constructor(assets: Assets, name: string) {
    const text = assets.text(`${ENGLISH_FOLDER}/${name}.lexicon`).replace(/^#.*/gm, '');
    this.all = [...text.matchAll(/^([\w-]+)(?:\[(.*?)\])?:(.*(?:\s*\n +.*)*)/gm)].map(
      ([, heading, features = '', words]) => ({
        heading,
        features,
        words: words.trim().split(/\s+/),
      }),
    );
  }

  under(heading: string): Set<string> {
    return new Set(this.all.filter((list) => list.heading === heading).flatMap((list) => list.words));
  }
}

/** The set for features written as in a grammar: `agr=i|we, form=past`. Those left out may have any value. */
export function featureSet(grammar: Grammar, written: string): number {
  let set = ANY_FEATURES;
  for (const [, name, values] of written.matchAll(/([\w-]+)=([\w|-]+)/g)) {
    const feature = grammar.features.find((known) => known.name === name);
    const bits = values.split('|').map((value) => feature?.values.get(value));
    if (!feature || bits.includes(undefined)) throw new Error(`The grammar has no feature ${name}=${values}`);
    set &= bits.reduce((all: number, bit) => all | bit!, ~feature.mask);
  }
  return set;
}
