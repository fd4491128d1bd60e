import type { Assets } from '../../core';
import { WordLists } from './word-lists';
import type { WordTable } from './word-table';

/** The first sound of a word; `either` where speakers differ or it cannot be told. */
export type Onset = 'vowel' | 'consonant' | 'either';

const VOWEL_NAMED_LETTERS = /^[aefhilmnorsx]/i;
const SILENT_H = /^(?:hour|honest|honou?r|heir)/;
/** Vowel letters that sound as "you" or "w". */
const GLIDE = /^(?:eu|ewe|once|one(?!r|i)|u[bcfgklrstvz][aeiou]|uni(?![mn]|de|ss)|unan|unary|ukr|ui)/;
const LETTER_AND_WORD = /^[lmnrx][^aeiouyh][a-z]/;
const SILENT_LETTER = /^(?:mn|ll)/;
const PRONOUNCEABLE = /^(?:[fhlmnrs]|f[lr]|s[chklmnptw]|s[cpt]r|sh?r)?[aeiouy]/i;

export function onsetBySpelling(word: string): 'vowel' | 'consonant' {
  return SILENT_H.test(word) || (/^[aeiou]/.test(word) && !GLIDE.test(word)) ? 'vowel' : 'consonant';
}

export class Onsets {
  private readonly speltOut: ReadonlySet<string>;
  private readonly disputed: ReadonlySet<string>;

  constructor(
    assets: Assets,
    private readonly table: WordTable,
  ) {
    const lists = new WordLists(assets, 'sounds');
    this.speltOut = lists.under('Spelt-out');
    this.disputed = lists.under('Either');
  }

  /** Of a word, a number, an abbreviation or a name in mixed case, as written. */
  of(text: string): Onset {
    if (/^\d/.test(text)) return onsetOfNumber(text);
    const first = /^(?:[A-Z]+(?![a-z])|[A-Za-z][a-z]*)/.exec(text)?.[0];
    if (first === undefined) return 'either';
    const lower = first.toLowerCase();
    // "SQLite" is said as "SQL" is.
    const capitals = /^[A-Z]*/.exec(text)![0];
    if (this.disputed.has(capitals) || this.disputed.has(first) || this.disputed.has(lower)) return 'either';
    if (first.length === 1 || this.speltOut.has(first)) return onsetOfLetter(first);
    // "lvalue" and "mtime" are said with their first letter's name.
    if (LETTER_AND_WORD.test(first) && !SILENT_LETTER.test(first)) return 'either';
    const isAbbreviation = first === first.toUpperCase();
    return (isAbbreviation ? this.recorded(first) : this.recorded(lower)) ?? this.guessed(lower, isAbbreviation);
  }

  private recorded(word: string): Onset | undefined {
    const facts = this.table.factsOf(word);
    if (facts.has('onset:vowel')) return facts.has('onset:consonant') ? 'either' : 'vowel';
    return facts.has('onset:consonant') ? 'consonant' : undefined;
  }

  private guessed(word: string, isAbbreviation: boolean): Onset {
    const asWord = this.recorded(word) ?? onsetBySpelling(word);
    const asLetters = onsetOfLetter(word);
    if (asWord === asLetters) return asWord;
    const facts = this.table.factsOf(word);
    const isKnown = ['lemma:noun', 'lemma:verb', 'lemma:adjective', 'lemma:adverb'].some((fact) => facts.has(fact));
    if (!isAbbreviation) {
      return isKnown && word.length > 2 ? asWord : PRONOUNCEABLE.test(word) && word.length > 4 ? asWord : 'either';
    }
    if (word.startsWith('u') ? word.length <= 3 : !PRONOUNCEABLE.test(word)) return asLetters;
    return isKnown && word.length > 3 ? asWord : 'either';
  }
}

function onsetOfLetter(word: string): Onset {
  return VOWEL_NAMED_LETTERS.test(word) ? 'vowel' : 'consonant';
}

function onsetOfNumber(text: string): Onset {
  const digits = /^\d+/.exec(text)![0];
  if (digits.startsWith('8')) return 'vowel';
  // "Eleven hundred" or "one thousand one hundred"; "oh" or "zero"; "one-one-oh".
  if (digits.startsWith('0') || (/^1[18]/.test(digits) && digits.length > 2)) return 'either';
  return /^1[18]$/.test(digits) ? 'vowel' : 'consonant';
}
