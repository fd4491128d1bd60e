import { editCost, type EditCosts } from '../../../automata';

export const MAX_EDITS = 2;
/** A longer word is data, and comparing it would be slow. */
const MAX_LENGTH = 120;

/** In edits. */
const COSTS = {
  restyled: 0.5,
  swappedWords: 0.9,
  wrongCase: 0.4,
  swappedLetters: 0.65,
  doubling: 0.7,
  digit: 0.8,
  missingLetter: 0.85,
  extraLetter: 0.95,
  neighbourKey: 1,
  wrongLetter: 1.2,
};

const KEY_ROWS = ['1234567890', 'qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const NAME_PART = /\p{Lu}?\p{Ll}+\d*|\p{Lu}+(?!\p{Ll})\d*|\d+/gu;

export interface Nearness {
  /** None for a change of case style alone; swapped words count as one. */
  readonly edits: number;
  readonly cost: number;
  /** Two letters have changed places, which rarely gives another real name. */
  readonly isTransposition?: boolean;
}

/** A name without its case style: `userName`, `user_name` and `USER_NAME` fold alike. */
export function fold(name: string): string {
  return name.toLowerCase().replaceAll('_', '');
}

/** A name that did not resolve, ready to be compared with many others. */
export class Typo {
  readonly folded: string;
  /** Folded, with each pair of its words swapped. */
  readonly swaps: readonly string[];
  private readonly letters: number;

  constructor(readonly name: string) {
    this.folded = fold(name);
    this.letters = letterSet(name);
    this.swaps = name.length > MAX_LENGTH ? [] : swapsOf(name.match(NAME_PART) ?? []);
  }

  /** Undefined unless the other name is within two edits, case style aside, or has two of the words swapped. */
  nearnessTo(other: string): Nearness | undefined {
    if (other.length < this.folded.length - MAX_EDITS || this.name.length > MAX_LENGTH) return undefined;
    const letters = letterSet(other);
    if (exceedsEdits(letters & ~this.letters) || exceedsEdits(this.letters & ~letters)) return undefined;
    const folded = fold(other);
    if (Math.abs(folded.length - this.folded.length) > MAX_EDITS) return undefined;
    if (folded !== this.folded && this.swaps.includes(folded)) return { edits: 1, cost: COSTS.swappedWords };
    const edits = editCost(this.folded, folded);
    if (edits > MAX_EDITS) return undefined;
    const restyled = COSTS.restyled + editCost(this.folded, folded, TYPING);
    const cost = editCost(this.name, other, TYPING);
    const isAlsoRestyled = edits > 0 && editCost(this.name, other) > edits;
    if (isAlsoRestyled && edits === MAX_EDITS) return undefined;
    return {
      edits: isAlsoRestyled ? MAX_EDITS : edits,
      cost: Math.min(cost, restyled),
      isTransposition: cost === COSTS.swappedLetters,
    };
  }
}

const TYPING: EditCosts = {
  extra(typed, at) {
    if (typed[at] === typed[at - 1]) return COSTS.doubling;
    return isDigit(typed.charCodeAt(at)) ? COSTS.digit : COSTS.extraLetter;
  },
  missing: (letter, previous) =>
    letter === previous ? COSTS.doubling : isDigit(letter) ? COSTS.digit : COSTS.missingLetter,
  substitute(typed, at, letter) {
    const wrong = typed[at].toLowerCase();
    const right = String.fromCharCode(letter).toLowerCase();
    if (wrong === right) return COSTS.wrongCase;
    const changesCase = (wrong === typed[at]) !== (right === String.fromCharCode(letter));
    return (areNeighbours(wrong, right) ? COSTS.neighbourKey : COSTS.wrongLetter) + (changesCase ? COSTS.wrongCase : 0);
  },
  transpose: () => COSTS.swappedLetters,
};

function areNeighbours(a: string, b: string): boolean {
  const rowA = KEY_ROWS.findIndex((row) => row.includes(a));
  const rowB = KEY_ROWS.findIndex((row) => row.includes(b));
  if (rowA < 0 || rowB < 0) return false;
  return Math.abs(rowA - rowB) <= 1 && Math.abs(KEY_ROWS[rowA].indexOf(a) - KEY_ROWS[rowB].indexOf(b)) <= 1;
}

function isDigit(unit: number): boolean {
  return unit >= 0x30 && unit <= 0x39;
}

/** One bit for each ASCII letter in a name, whatever its case. Most names are told apart by this alone. */
function letterSet(name: string): number {
  let set = 0;
  for (let at = 0; at < name.length; at++) {
    const letter = (name.charCodeAt(at) | 0x20) - 0x61;
    if (letter >= 0 && letter < 26) set |= 1 << letter;
  }
  return set;
}

function exceedsEdits(letters: number): boolean {
  let rest = letters;
  for (let edit = 0; edit < MAX_EDITS; edit++) rest &= rest - 1;
  return rest !== 0;
}

function swapsOf(words: readonly string[]): string[] {
  const swaps: string[] = [];
  for (let second = 1; second < words.length; second++) {
    for (let first = 0; first < second; first++) {
      swaps.push(words.with(first, words[second]).with(second, words[first]).join('').toLowerCase());
    }
  }
  return swaps;
}
