/**
 * In source code an odd word is far more often a name, an abbreviation or a coinage than a typo ("rootfd", "ctext",
 * "alloced"), so a correction counts there only if it has the shape of a slip of the finger.
 */
import { editBetween } from '../../core';
import type { Dictionary } from '../language/dictionary';
import { ACCEPTED, Trait } from '../language/word-list';

/** The fewest letters for each kind of slip. */
const LENGTHS = { fumble: 6, oneEdit: 7 };
/** In nats, out of context: nobody meant a rarer word, nor made a compound of one. */
const RAREST = { meant: 13.5, part: 12.5 };

/** A name has no sentence to speak for a correction, and takes prefixes and endings freely. */
export function isSlipInName(written: string, correction: string, dictionary: Dictionary): boolean {
  const [word, better] = [dictionary.lookUp(written), dictionary.lookUp(correction)];
  const [typed, meant] = [word.key, better.key];
  // A name cannot hold an apostrophe.
  if (typed.endsWith('nt') && dictionary.lookUp(`${typed.slice(0, -1)}'t`).accepted) return false;
  if (word.traits & Trait.misspelling) return true;
  if (typed[0] !== meant[0] || better.term.alone > RAREST.meant) return false;
  if (isFumble(typed, meant)) return typed.length >= LENGTHS.fumble;
  return typed.length >= LENGTHS.oneEdit && typed.at(-1) === meant.at(-1) && !isCompound(typed, dictionary, 2);
}

/** Whether two letters are swapped, or one is doubled or undoubled. */
export function isFumble(typed: string, meant: string): boolean {
  const { start, end, text } = editBetween(typed, meant);
  const removed = typed.slice(start, end);
  if (removed.length === 2) return text === removed[1] + removed[0];
  return start > 1 && removed + text === typed[start - 1];
}

/** Two words or abbreviations run together. A part of up to `freeLetters` letters may be anything. */
export function isCompound(typed: string, dictionary: Dictionary, freeLetters: number): boolean {
  const isPart = (part: string): boolean => {
    if (part.length <= freeLetters) return true;
    const { traits, term } = dictionary.lookUp(part);
    return part.length > 2 && (traits & ACCEPTED) !== 0 && term.alone < RAREST.part;
  };
  return [...typed].some((_, cut) => cut > 0 && isPart(typed.slice(0, cut)) && isPart(typed.slice(cut)));
}
