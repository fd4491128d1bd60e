/**
 * In source code an odd word is far more often a name, an abbreviation or a coinage than a typo ("rootfd", "ctext",
 * "alloced"), so a correction counts there only if it has the shape of a slip of the finger.
 */
import { editCost } from '../../automata/levenshtein';
import { editBetween } from '../../core/edits';
import type { Dictionary } from '../language/dictionary';
import { ACCEPTED, Trait } from '../language/word-list';

/** The fewest letters for each kind of slip. A fumble swaps two letters, or doubles or undoubles one. */
const LENGTHS = {
  inSentence: { commonWord: 3, fumble: 4, oneEdit: 5, twoEdits: 8 },
  inName: { fumble: 6, oneEdit: 7 },
};
/** In nats, out of context: nobody meant a rarer word, nor made a compound of one. */
const RAREST = { inSentence: 17, inName: 13.5, part: 12.5 };
/** In nats: "this", "from" and "with" are so common that anything one edit away was meant to be them. */
const COMMON_WORD = 7.5;

/** For a correction that the rest of the sentence has already spoken for. */
export function isSlipInSentence(written: string, correction: string, dictionary: Dictionary): boolean {
  const [word, better] = [dictionary.lookUp(written), dictionary.lookUp(correction)];
  const [typed, meant] = [word.key, better.key];
  if (word.traits & Trait.misspelling) return true;
  if (better.term.alone > RAREST.inSentence) return false;
  const { commonWord, fumble, oneEdit, twoEdits } = LENGTHS.inSentence;
  const edits = editCost(typed, meant);
  if (edits === 1 && better.term.alone < COMMON_WORD && typed[0] === meant[0]) return typed.length >= commonWord;
  if (isFumble(typed, meant)) return typed.length >= fumble;
  if (typed.length < oneEdit || typed.endsWith(meant) || typed === `${meant}s`) return false;
  return edits <= (typed.length < twoEdits ? 1 : 2) && !isCompound(typed, dictionary, 0);
}

/** A name has no sentence to speak for a correction, and takes prefixes and endings freely. */
export function isSlipInName(written: string, correction: string, dictionary: Dictionary): boolean {
  const [word, better] = [dictionary.lookUp(written), dictionary.lookUp(correction)];
  const [typed, meant] = [word.key, better.key];
  // A name cannot hold an apostrophe.
  if (typed.endsWith('nt') && dictionary.lookUp(`${typed.slice(0, -1)}'t`).accepted) return false;
  if (word.traits & Trait.misspelling) return true;
  if (typed[0] !== meant[0] || better.term.alone > RAREST.inName) return false;
  if (isFumble(typed, meant)) return typed.length >= LENGTHS.inName.fumble;
  return typed.length >= LENGTHS.inName.oneEdit && typed.at(-1) === meant.at(-1) && !isCompound(typed, dictionary, 2);
}

function isFumble(typed: string, meant: string): boolean {
  const { start, end, text } = editBetween(typed, meant);
  const removed = typed.slice(start, end);
  if (removed.length === 2) return text === removed[1] + removed[0];
  return start > 1 && removed + text === typed[start - 1];
}

/** Two words or abbreviations run together. A part of up to `freeLetters` letters may be anything. */
function isCompound(typed: string, dictionary: Dictionary, freeLetters: number): boolean {
  const isPart = (part: string): boolean => {
    if (part.length <= freeLetters) return true;
    const { traits, term } = dictionary.lookUp(part);
    return part.length > 2 && (traits & ACCEPTED) !== 0 && term.alone < RAREST.part;
  };
  return [...typed].some((_, cut) => cut > 0 && isPart(typed.slice(0, cut)) && isPart(typed.slice(cut)));
}
