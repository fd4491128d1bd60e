import type { Grammar } from './grammar';
import { withRoom } from './growth';
import { PairSet } from './pair-set';
import { PredictionSets } from './predictions';
import { SequenceTable } from './sequence-table';
import { COMPLETE, tablesOf, type ParseTables } from './tables';

/** Reads a text one symbol at a time. States are numbers that stay valid, and equal states have the same future. */
export interface Recognizer {
  readonly start: number;
  /** `REJECTED` if no text of the language goes on like this. */
  next(state: number, symbol: number): number;
  /** What a step from this state costs, in units of a step through an unambiguous grammar. */
  effort(state: number): number;
  /** Whether the state lies between two statements, so that a later error has nothing to do with an earlier one. */
  isAtRest?(state: number): boolean;
}

export const REJECTED = -1;

/** The symbol that ends the input. Only a complete text can take it. */
export const END = -2;

/** The empty column, which is interned first. */
const ACCEPTED = 0;

/** A step may pair each item with each origin. Unambiguous grammars stay below this many pairs. */
const USUAL_PAIRS = 512;

/** How many productions may lie between two levels of a right recursion for it to be folded. */
const MAX_TAIL_CHAIN = 8;

/**
 * An Earley recogniser whose columns are interned by content, and whose steps are memoised.
 *
 * A column is a sorted list of (dot, origin) items. An origin is no position but a *context*: those items of the
 * earlier column that the production can ever complete, interned too. So two places in the same syntactic situation
 * share one column, in this text or any other. Most steps are then a table look-up, a search can hold thousands of
 * hypotheses as plain numbers, and two parses whose numbers are equal have met again.
 */
export class PrefixParser implements Recognizer {
  readonly start: number;
  private readonly tables: ParseTables;
  private readonly terminalCount: number;
  /** As in the tables, with two dots more: before and after the start symbol. */
  private readonly awaited: Int32Array;
  private readonly columns = new SequenceTable();
  private readonly contexts = new SequenceTable();
  private readonly predictions: PredictionSets;
  private readonly efforts: number[] = [];
  private readonly steps = new Map<number, number>();
  /** By column, a row of bits: the terminals that it can take. */
  private expected = new Int32Array(0);
  /** By terminal: the first that the grammar treats just like it, as it does `+` and `-`. They share their steps. */
  private readonly equivalents: Int32Array;
  /** The (dot, origin) items of the column being built, and the (symbol, origin) pairs that it has completed. */
  private readonly items: PairSet;
  private readonly completed: PairSet;
  private scratch = new Int32Array(256);

  constructor(grammar: Grammar) {
    this.tables = tablesOf(grammar);
    this.terminalCount = grammar.terminals.length;
    this.awaited = Int32Array.from([...this.tables.awaited, grammar.start, END]);
    this.predictions = new PredictionSets(this.tables);
    this.equivalents = equivalentTerminals(grammar);
    this.items = new PairSet(this.awaited.length);
    this.completed = new PairSet(grammar.names.length);
    this.internColumn();
    this.add(this.tables.awaited.length, 0);
    this.start = this.internColumn();
  }

  /** Roughly the bytes that it holds. It only grows: replace the parser to let go of them. */
  get memory(): number {
    return 8 * (this.columns.size + this.contexts.size) + 64 * this.steps.size;
  }

  next(column: number, symbol: number): number {
    if (symbol < 0) return symbol === END && this.awaits(column, END) ? ACCEPTED : REJECTED;
    if ((this.expected[column * this.tables.lookahead.first.width + (symbol >>> 5)] & (1 << symbol)) === 0) {
      return REJECTED;
    }
    const key = column * this.terminalCount + this.equivalents[symbol];
    let next = this.steps.get(key);
    if (next === undefined) this.steps.set(key, (next = this.scan(column, symbol)));
    return next;
  }

  effort(column: number): number {
    return this.efforts[column];
  }

  private awaits(column: number, symbol: number): boolean {
    const { values, offsets } = this.columns;
    for (let at = offsets[column]; at < offsets[column + 1]; at += 2) {
      if (this.awaited[values[at]] === symbol) return true;
    }
    return false;
  }

  private scan(column: number, terminal: number): number {
    const context = this.contextOf(column, terminal);
    this.advance(this.columns, column, terminal);
    if (context !== REJECTED) this.open(terminal, context);
    const { completed } = this;
    for (let index = 0; index < completed.size; index++) {
      const symbol = completed.firsts[index];
      const origin = completed.seconds[index];
      this.advance(this.contexts, origin, symbol);
      this.open(symbol, origin);
    }
    completed.clear();
    return this.internColumn();
  }

  /** The items of `column` whose nonterminal can begin with `terminal`, or `REJECTED` if there is none. */
  private contextOf(column: number, terminal: number): number {
    const { values, offsets } = this.columns;
    const { first } = this.tables.lookahead;
    for (let at = offsets[column]; at < offsets[column + 1]; at += 2) {
      const symbol = this.awaited[values[at]];
      if (symbol >= this.terminalCount && first.has(symbol, terminal)) this.addFolded(values[at], values[at + 1]);
    }
    if (this.items.size === 0) return REJECTED;
    const known = this.contexts.count;
    const context = this.intern(this.contexts);
    if (context === known) this.predict(context);
    return context;
  }

  private predict(context: number): void {
    const { values, offsets } = this.contexts;
    this.predictions.clear(context);
    for (let at = offsets[context]; at < offsets[context + 1]; at += 2) {
      this.predictions.predict(context, this.awaited[values[at]]);
    }
  }

  /**
   * Folds right recursion, as Leo does. If finishing this item could only finish an outer one that awaits the same
   * symbol, the outer one serves for both, and a long list keeps one context instead of a chain of them.
   */
  private addFolded(dot: number, origin: number): void {
    const { values, offsets } = this.contexts;
    let outerDot = dot;
    let outerOrigin = origin;
    for (let links = 0; links < MAX_TAIL_CHAIN && this.awaited[outerDot + 1] === COMPLETE; links++) {
      const at = offsets[outerOrigin];
      const symbol = this.tables.left[outerDot];
      const isOnlyUser = offsets[outerOrigin + 1] === at + 2 && this.awaited[values[at]] === symbol;
      if (!isOnlyUser || this.canOpen(symbol, outerOrigin)) break;
      outerDot = values[at];
      outerOrigin = values[at + 1];
      if (symbol === this.awaited[dot]) return this.items.add(outerDot, outerOrigin);
    }
    this.items.add(dot, origin);
  }

  /** Moves the dot over `symbol` in the items of a column or a context. */
  private advance({ values, offsets }: SequenceTable, id: number, symbol: number): void {
    for (let at = offsets[id]; at < offsets[id + 1]; at += 2) {
      if (this.awaited[values[at]] === symbol) this.add(values[at] + 1, values[at + 1]);
    }
  }

  /** Starts the productions that `context` predicts and `symbol` can begin. */
  private open(symbol: number, context: number): void {
    const { openings, openingsStart, left } = this.tables;
    for (let at = openingsStart[symbol]; at < openingsStart[symbol + 1]; at++) {
      if (this.predictions.cost(context, left[openings[at]]) === 0) this.add(openings[at] + 1, context);
    }
  }

  private canOpen(symbol: number, context: number): boolean {
    const { openings, openingsStart, left } = this.tables;
    for (let at = openingsStart[symbol]; at < openingsStart[symbol + 1]; at++) {
      if (this.predictions.cost(context, left[openings[at]]) === 0) return true;
    }
    return false;
  }

  /** Adds an item, and those that follow from it by skipping nullable symbols. */
  private add(from: number, origin: number): void {
    const { left, empty } = this.tables;
    for (let dot = from; ; dot++) {
      const symbol = this.awaited[dot];
      if (symbol === COMPLETE) return this.completed.add(left[dot], origin);
      this.items.add(dot, origin);
      if (symbol === END || empty.costs[symbol] === Infinity) return;
    }
  }

  private internColumn(): number {
    const items = this.items.size;
    const column = this.intern(this.columns);
    if (column < this.efforts.length) return column;
    const { scratch } = this;
    const { width, words } = this.tables.lookahead.first;
    const expected = (this.expected = withRoom(this.expected, (column + 1) * width));
    let origins = 0;
    for (let at = 0; at < 2 * items; at += 2) {
      if (at === 0 || scratch[at + 1] !== scratch[at - 1]) origins++;
      const symbol = this.awaited[scratch[at]];
      for (let word = 0; symbol !== END && word < width; word++) {
        expected[column * width + word] |= words[symbol * width + word];
      }
    }
    this.efforts.push(Math.max(1, Math.ceil((items * origins) / USUAL_PAIRS)));
    return column;
  }

  private intern(table: SequenceTable): number {
    const length = 2 * this.items.size;
    this.items.writeSorted((this.scratch = withRoom(this.scratch, length)));
    this.items.clear();
    return table.intern(this.scratch, length);
  }
}

/** Terminals are alike if each is only ever a whole right side, and of the same nonterminals. */
function equivalentTerminals({ terminals, productions }: Grammar): Int32Array {
  const uses = terminals.map(() => '');
  for (const { left, right } of productions) {
    for (const symbol of right) {
      if (symbol < terminals.length) uses[symbol] += right.length === 1 ? ` ${left}` : ` #${symbol}`;
    }
  }
  const firstWith = new Map([...uses.entries()].reverse().map(([terminal, use]) => [use, terminal]));
  return Int32Array.from(uses, (use) => firstWith.get(use)!);
}
