/** The words that tell a full stop that ends a sentence from one that does not. */
import { wordSet } from '../../core';

/** Something always follows these. */
const LEADING = wordSet(`
  mr mrs ms mx dr prof rev hon sen gov gen col capt lt sgt messrs mt vs cf viz eg ie e.g i.e a.k.a aka w.r.t wrt
  approx incl excl esp resp`);

/** These may also end a sentence. */
const TRAILING = wordSet(`
  etc al inc ltd co corp bros jr sr st ave blvd rd dept univ assn est ca ibid misc min max avg sec hr hrs lb lbs oz ft
  sq ed eds ext tel pp vol vols ch chap fig figs eq ref refs sect para ver pt pts govt intl natl
  jan feb apr jun jul aug sep sept oct nov dec mon tue tues thu thur thurs fri`);

/** Plain words too, so they are abbreviations only before a number. */
const BEFORE_NUMBER = wordSet('no nos mar art p v');

const OPENERS = wordSet(`
  a about according actually additionally after again all also although an and another any anyway are as at because
  before besides both but by can consequently could do does during each even every everyone finally first firstly for
  from furthermore he hence her here his how however i if in indeed instead is it its just let many maybe meanwhile
  more moreover most much my nevertheless next no not note now nowadays of on once one only or other others otherwise
  our people perhaps please second secondly see she since so some sometimes still such that the their then there
  therefore these they this those though thus to today unfortunately unless we what when where whether which while who
  why with without would yes yet you your`);

const DOTTED = /^(?:\p{L}{1,2}\.)+\p{L}$/u;
const INITIAL = /^(?!I)\p{Lu}$/u;

export type Abbreviation = 'leading' | 'trailing';

/** What `word` is when a full stop follows it, and then `next`. */
export function abbreviationKind(word: string, next: string): Abbreviation | undefined {
  const lower = word.toLowerCase();
  if (LEADING.has(lower) && word !== 'ms') return 'leading';
  if (BEFORE_NUMBER.has(lower) && /^\d/.test(next)) return 'leading';
  return TRAILING.has(lower) || DOTTED.test(word) || INITIAL.test(word) ? 'trailing' : undefined;
}

/** Whether `text` starts with a capitalised word that often opens a sentence. */
export function opensSentence(text: string): boolean {
  const word = /^\p{Lu}\p{Ll}*(?![\p{L}\d.])/u.exec(text)?.[0];
  return word !== undefined && OPENERS.has(word.toLowerCase());
}
