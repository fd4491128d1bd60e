import type { Grammar } from '../../../parsing/grammar';
import { END, REJECTED, type Recognizer } from '../../../parsing/prefix-parser';
import { LINE } from './scanner';

/**
 * A reading is a state of the parser and a mode. The mode is 0 as a rule, 1 after a macro whose arguments may follow,
 * and above that one more than the depth of brackets within those arguments.
 */
const MODES = 16;
const AFTER_MACRO = 1;

/** A row of macros can have very many readings; the first ones are enough. */
const MAX_READINGS = 24;

/**
 * Follows every reading of the tokens that the lexer cannot decide on. A line end closes a statement or means nothing.
 * A soft keyword may be a name. A macro, with or without its arguments, is a name or nothing at all.
 * An even state is twice a state of the parser; an odd one numbers a set of readings.
 */
export class LenientRecognizer implements Recognizer {
  readonly start: number;
  private readonly sets: number[][] = [];
  private readonly numbers = new Map<string, number>();
  private readonly steps = new Map<number, number>();
  private readonly symbols: Record<'name' | 'macro' | 'lineEnd' | 'open' | 'close' | 'closeBrace' | 'semicolon', number>;
  private readonly softKeywords: ReadonlySet<number>;
  /** By symbol, counted from `LINE`: whether it has more than one reading. */
  private readonly isOpen: Uint8Array;

  constructor(
    private readonly parser: Recognizer,
    grammar: Grammar,
    softKeywords: readonly string[],
  ) {
    const symbol = (name: string): number => (grammar.names.includes(name) ? grammar.names.indexOf(name) : NaN);
    this.start = 2 * parser.start;
    this.symbols = {
      name: symbol('NAME'),
      macro: symbol('MACRO'),
      lineEnd: symbol('LINE_END'),
      open: symbol('"("'),
      close: symbol('")"'),
      closeBrace: symbol('"}"'),
      semicolon: symbol('";"'),
    };
    this.softKeywords = new Set(softKeywords.map((word) => symbol(JSON.stringify(word))));
    const { macro, lineEnd, closeBrace } = this.symbols;
    this.isOpen = new Uint8Array(grammar.terminals.length - LINE);
    for (const open of [macro, ...this.softKeywords, ...(lineEnd >= 0 ? [LINE, closeBrace, END] : [])]) {
      if (!Number.isNaN(open)) this.isOpen[open - LINE] = 1;
    }
  }

  next(state: number, symbol: number): number {
    if (symbol === LINE && !this.isOpen[0]) return state;
    if (state % 2 === 0 && !this.isOpen[symbol - LINE]) {
      const next = this.parser.next(state / 2, symbol);
      return next === REJECTED ? REJECTED : 2 * next;
    }
    const key = state * this.isOpen.length + symbol - LINE;
    let next = this.steps.get(key);
    if (next === undefined) {
      next = this.stateOf(this.readingsOf(state).flatMap((reading) => this.advance(reading, symbol)));
      this.steps.set(key, next);
    }
    return next;
  }

  effort(state: number): number {
    if (state % 2 === 0) return this.parser.effort(state / 2);
    return this.sets[state >> 1].reduce((sum, reading) => sum + this.parser.effort(Math.floor(reading / MODES)), 0);
  }

  /** A negative reading has been rejected. */
  private advance(reading: number, symbol: number): number[] {
    const { name, macro, lineEnd, open, close, closeBrace, semicolon } = this.symbols;
    const mode = reading % MODES;
    const state = (reading - mode) / MODES;
    const after = (...symbols: number[]): number =>
      MODES * symbols.reduce((at, next) => (at === REJECTED ? at : this.parser.next(at, next)), state);
    if (mode > 0) {
      if (symbol === open) return mode + 1 < MODES ? [reading + 1] : [];
      if (mode === AFTER_MACRO || symbol === semicolon || symbol === END) return [];
      if (symbol !== close) return [reading];
      return mode === AFTER_MACRO + 1 ? [after(name), after()] : [reading - 1];
    }
    if (symbol === macro) return [after(name), after(), reading + AFTER_MACRO];
    if (symbol === LINE) return [after(lineEnd), after()];
    if (this.softKeywords.has(symbol)) return [after(symbol), after(name)];
    if (lineEnd >= 0 && (symbol === closeBrace || symbol === END)) return [after(symbol), after(lineEnd, symbol)];
    return [after(symbol)];
  }

  private readingsOf(state: number): readonly number[] {
    return state % 2 === 0 ? [(state / 2) * MODES] : this.sets[state >> 1];
  }

  private stateOf(found: readonly number[]): number {
    const readings = [...new Set(found.filter((reading) => reading >= 0))].slice(0, MAX_READINGS).sort((a, b) => a - b);
    if (readings.length === 0) return REJECTED;
    if (readings.length === 1 && readings[0] % MODES === 0) return (2 * readings[0]) / MODES;
    const key = readings.join();
    if (!this.numbers.has(key)) this.numbers.set(key, this.sets.push(readings) - 1);
    return 2 * this.numbers.get(key)! + 1;
  }
}
