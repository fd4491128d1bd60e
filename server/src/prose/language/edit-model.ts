import type { EditCosts } from '../../automata';

/** The letters `intended` come out as `typed`, at a cost in nats. ^ and $ are the ends of the word. */
export interface EditRule {
  readonly intended: string;
  readonly typed: string;
  readonly cost: number;
}

export const MAX_RULE_LETTERS = 3;
/** In a rule, any letter for which there is no rule of its own. Two of them on each side are a swap. */
export const ANY = '*';
/** Rules for several letters that cost no more than this are tried on every unknown word. */
const MAX_REWRITE_COST = 3.5;
const ALPHABET = 128;
const WORD_START = '^'.charCodeAt(0);

/** One rule a line: intended letters, typed letters and cost, with tabs between. */
export function readEditRules(text: string): EditRule[] {
  return text
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => line.split('\t'))
    .map(([intended, typed, cost]) => ({ intended, typed, cost: Number(cost) }));
}

/**
 * How likely a word is to come out misspelt in a given way, as a sum over rewritten runs of letters (Brill and Moore,
 * 2000). As `EditCosts` it gives the rules that change one letter, which is enough to find candidates.
 */
export class EditModel implements EditCosts {
  /** By the code of the typed letters, then of the intended ones. */
  private readonly rules = new Map<number, Map<number, number>>();
  private readonly likelyRules: EditRule[] = [];
  /** By two letters: the one before and the one left out or added; typed and intended; the typed pair. */
  private readonly missingCosts: Float32Array;
  private readonly extraCosts: Float32Array;
  private readonly substituteCosts: Float32Array;
  private readonly transposeCosts: Float32Array;

  constructor(rules: readonly EditRule[]) {
    const table = (intended: string, typed: string): Float32Array => {
      const fallback = rules.find((rule) => rule.intended === intended && rule.typed === typed);
      return new Float32Array(ALPHABET * ALPHABET).fill(fallback?.cost ?? Infinity);
    };
    this.missingCosts = table(ANY, '');
    this.extraCosts = table('', ANY);
    this.substituteCosts = table(ANY, ANY);
    this.transposeCosts = table(ANY + ANY, ANY + ANY);
    for (const rule of rules) this.add(rule);
  }

  extra(typed: string, at: number): number {
    return this.extraCosts[pair(at > 0 ? typed.charCodeAt(at - 1) : WORD_START, typed.charCodeAt(at))];
  }

  missing(letter: number, previous: number): number {
    return this.missingCosts[pair(previous || WORD_START, letter)];
  }

  substitute(typed: string, at: number, letter: number): number {
    return this.substituteCosts[pair(typed.charCodeAt(at), letter)];
  }

  transpose(typed: string, at: number): number {
    return this.transposeCosts[pair(typed.charCodeAt(at), typed.charCodeAt(at + 1))];
  }

  /** What undoing one likely rule for several letters makes of the word. The walk would count that as several edits. */
  rewrites(word: string): string[] {
    const marked = `^${word}$`;
    const rewrites = [];
    for (const { intended, typed } of this.likelyRules) {
      for (let at = marked.indexOf(typed); at >= 0; at = marked.indexOf(typed, at + 1)) {
        rewrites.push((marked.slice(0, at) + intended + marked.slice(at + typed.length)).slice(1, -1));
      }
    }
    return rewrites;
  }

  /** Of typing `typedWord` for `intendedWord`, by all the rules. */
  cost(typedWord: string, intendedWord: string): number {
    const [typed, intended] = differingParts(`^${typedWord}$`, `^${intendedWord}$`);
    const width = intended.length + 1;
    const cells = new Array<number>((typed.length + 1) * width).fill(Infinity);
    const reach = (cell: number, cost: number): void => {
      if (cost < cells[cell]) cells[cell] = cost;
    };
    // Both parts begin with the same letter, which only a rule that holds it may use.
    cells[0] = 0;
    for (let t = 0; t < typed.length; t++) {
      const rulesHere = this.rulesFrom(typed, t);
      for (let i = 0; i < intended.length; i++) {
        const cell = t * width + i;
        const spent = cells[cell];
        if (spent === Infinity) continue;
        const letter = intended.charCodeAt(i);
        reach(cell + width + 1, spent + (typed.charCodeAt(t) === letter ? 0 : this.substitute(typed, t, letter)));
        if (cell > 0) {
          reach(cell + width, spent + this.extra(typed, t));
          reach(cell + 1, spent + this.missing(letter, intended.charCodeAt(i - 1)));
        }
        if (typed.charCodeAt(t + 1) === letter && typed[t] === intended[i + 1]) {
          reach(cell + 2 * width + 2, spent + this.transpose(typed, t));
        }
        for (let span = 1, code = 0; span <= MAX_RULE_LETTERS && i + span <= intended.length; span++) {
          code = append(code, intended.charCodeAt(i + span - 1));
          for (let length = 1; length <= rulesHere.length; length++) {
            reach(cell + length * width + span, spent + (rulesHere[length - 1]?.get(code) ?? Infinity));
          }
        }
      }
    }
    return cells[cells.length - 1];
  }

  /** The rules for the typed letters from `at` on, by their number. */
  private rulesFrom(typed: string, at: number): (Map<number, number> | undefined)[] {
    const rules = [];
    for (let end = at + 1; end <= Math.min(typed.length, at + MAX_RULE_LETTERS); end++) {
      rules.push(this.rules.get(codeOf(typed, at, end)));
    }
    return rules;
  }

  private add({ intended, typed, cost }: EditRule): void {
    const lower = (table: Float32Array, letters: string): void => {
      table[codeOf(letters)] = Math.min(table[codeOf(letters)], cost);
    };
    const lowerAfterAnyLetter = (table: Float32Array, letter: string): void => {
      for (let cell = codeOf(letter); cell < table.length; cell += ALPHABET) table[cell] = Math.min(table[cell], cost);
    };
    const lengths = `${intended.length}:${typed.length}`;
    if (intended.includes(ANY) || typed.includes(ANY)) return;
    if (lengths === '1:0') lowerAfterAnyLetter(this.missingCosts, intended);
    else if (lengths === '0:1') lowerAfterAnyLetter(this.extraCosts, typed);
    else if (lengths === '1:1') lower(this.substituteCosts, typed + intended);
    else if (lengths === '2:1' && intended[0] === typed) lower(this.missingCosts, intended);
    else if (lengths === '1:2' && typed[0] === intended) lower(this.extraCosts, typed);
    else if (lengths === '2:2' && typed === intended[1] + intended[0]) lower(this.transposeCosts, typed);
    else {
      if (cost <= MAX_REWRITE_COST) this.likelyRules.push({ intended, typed, cost });
      const byIntended = this.rules.get(codeOf(typed)) ?? new Map<number, number>();
      this.rules.set(codeOf(typed), byIntended.set(codeOf(intended), cost));
    }
  }
}

/** Letters beyond ASCII share one code. */
function append(code: number, letter: number): number {
  return code * ALPHABET + Math.min(letter, ALPHABET - 1);
}

function pair(first: number, second: number): number {
  return append(append(0, first), second);
}

function codeOf(text: string, from = 0, to = text.length): number {
  let code = 0;
  for (let at = from; at < to; at++) code = append(code, text.charCodeAt(at));
  return code;
}

/** Two words less the start and end that they share, but for as much of those as a rule can reach. */
function differingParts(a: string, b: string): [string, string] {
  const shorter = Math.min(a.length, b.length);
  let prefix = 0;
  while (prefix < shorter && a[prefix] === b[prefix]) prefix++;
  let suffix = 0;
  while (suffix < shorter - prefix && a[a.length - 1 - suffix] === b[b.length - 1 - suffix]) suffix++;
  const start = Math.max(0, prefix - MAX_RULE_LETTERS);
  const dropped = Math.max(0, suffix - (MAX_RULE_LETTERS - 1));
  return [a.slice(start, a.length - dropped), b.slice(start, b.length - dropped)];
}
