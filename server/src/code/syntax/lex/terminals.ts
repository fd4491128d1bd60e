import { hashText } from '../../../core';
import type { Grammar } from '../../../parsing';
import { END, JUNK, isLayout } from './tokens';

export const ROLES = ['opener', 'closer', 'separator', 'operator', 'keyword', 'value', 'junk', 'layout'] as const;
export type TerminalRole = (typeof ROLES)[number];

const BRACKETS = ['()', '[]', '{}'];
const SEPARATORS = [',', ';', ':'];

export const WORD = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

const cache = new WeakMap<Grammar, Terminals>();

export function terminalsOf(grammar: Grammar): Terminals {
  let terminals = cache.get(grammar);
  if (!terminals) cache.set(grammar, (terminals = new Terminals(grammar)));
  return terminals;
}

/** What a grammar's terminals look like, which is all that costs and rendering need to know of it. */
export class Terminals {
  /** Those that a repair can write. */
  readonly writable: readonly number[];
  private readonly texts: readonly (string | undefined)[];
  private readonly roles: readonly TerminalRole[];
  private readonly hashes: Int32Array;
  private readonly literals = new Map<string, number>();
  /** By terminal: 1, 2 or 3 for an opening bracket, the same negated for the closing one, otherwise 0. */
  private readonly brackets: Int8Array;
  /** Every two characters that follow each other in an operator or a comment mark. */
  private readonly operatorPairs = new Set(['//', '/*', '*/']);

  constructor(private readonly grammar: Grammar) {
    const { terminals, names } = grammar;
    this.texts = terminals.map((terminal) => (terminal.kind === 'literal' ? terminal.text : terminal.example));
    this.roles = terminals.map((terminal) => (terminal.kind === 'literal' ? roleOfText(terminal.text) : 'value'));
    this.hashes = Int32Array.from(terminals, (_, symbol) => hashText(names[symbol]));
    this.writable = [...terminals.keys()].filter((symbol) => this.texts[symbol] !== undefined);
    terminals.forEach((terminal, symbol) => {
      if (terminal.kind !== 'literal') return;
      const { text } = terminal;
      this.literals.set(text, symbol);
      if (this.roles[symbol] !== 'operator') return;
      for (let at = 1; at < text.length; at++) this.operatorPairs.add(text.slice(at - 1, at + 1));
    });
    this.brackets = new Int8Array(terminals.length);
    BRACKETS.forEach(([opener, closer], index) => {
      if (!this.literals.has(opener) || !this.literals.has(closer)) return;
      this.brackets[this.literal(opener)] = index + 1;
      this.brackets[this.literal(closer)] = -index - 1;
    });
  }

  /** The terminal with this text, or `JUNK`. */
  literal(text: string): number {
    return this.literals.get(text) ?? JUNK;
  }

  /** The terminal that a `token` line declares. */
  named(name: string): number {
    return this.grammar.names.indexOf(name);
  }

  isLiteral(symbol: number): boolean {
    return symbol >= 0 && this.roles[symbol] !== 'value';
  }

  /** What to write for a terminal: its own text, or the grammar's example of it. */
  text(symbol: number): string {
    return this.texts[symbol] ?? '';
  }

  name(symbol: number): string {
    if (symbol >= 0) return this.grammar.names[symbol];
    return symbol === JUNK ? '<junk>' : symbol === END ? '<end>' : '<line>';
  }

  role(symbol: number): TerminalRole {
    return symbol >= 0 ? this.roles[symbol] : symbol === JUNK ? 'junk' : 'layout';
  }

  /** Depends on the symbol's name alone, so learned weights outlast a change to the grammar. */
  hash(symbol: number): number {
    return symbol >= 0 ? this.hashes[symbol] : isLayout(symbol) ? END - 1 : symbol;
  }

  /** Positive for an opening bracket, and the negative of that for its partner. Otherwise 0. */
  bracket(symbol: number): number {
    return symbol >= 0 ? this.brackets[symbol] : 0;
  }

  closerOf(opener: number): number {
    return this.literal(BRACKETS[this.brackets[opener] - 1][1]);
  }

  /** Whether two characters with nothing between them might be read as part of one token. */
  wouldJoin(left: string, right: string): boolean {
    const pair = left + right;
    return /^(?:[\p{L}\p{N}_$][\p{L}\p{N}_$'"]|['"]{2}|\d\.|\.[\d.])$/u.test(pair) || this.operatorPairs.has(pair);
  }
}

export function roleOfText(text: string): TerminalRole {
  if (BRACKETS.some(([opener]) => opener === text)) return 'opener';
  if (BRACKETS.some(([, closer]) => closer === text)) return 'closer';
  if (SEPARATORS.includes(text)) return 'separator';
  return /[\p{L}\p{N}]/u.test(text) ? 'keyword' : 'operator';
}

export function isPunctuation(role: TerminalRole): boolean {
  return role === 'opener' || role === 'closer' || role === 'separator' || role === 'operator';
}
