import type { Grammar } from './grammar';
import { withRoom } from './growth';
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
 * A column is a sorted list of (dot, origin) items. An origin is no position but a *context*: those items of the earlier
 * column that the production can ever complete, interned too. So two places in the same syntactic situation share one
 * column, in this text or any other. Most steps are then a table look-up, a search can hold thousands of hypotheses as
 * plain numbers, and two parses have met again exactly when their numbers are equal.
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
  private readonly efforts = [1];
  private readonly steps = new Map<number, number>();
  /** The items of the column being built, each as `origin * dots + dot`. */
  private readonly items = new Set<number>();
  /** The (symbol, origin) pairs that it has completed, likewise. */
  private readonly completed = new Set<number>();
  private scratch = new Int32Array(256);

  constructor(private readonly grammar: Grammar) {
    this.tables = tablesOf(grammar);
    this.terminalCount = grammar.terminals.length;
    this.awaited = Int32Array.from([...this.tables.awaited, grammar.start, END]);
    this.predictions = new PredictionSets(this.tables);
    this.columns.intern(this.scratch, 0);
    this.add(this.tables.awaited.length, 0);
    this.start = this.internColumn();
  }

  /** Roughly the bytes that it holds. It only grows: replace the parser to let go of them. */
  get memory(): number {
    return 8 * (this.columns.size + this.contexts.size) + 64 * this.steps.size;
  }

  next(column: number, symbol: number): number {
    if (symbol < 0) return symbol === END && this.awaits(column, END) ? ACCEPTED : REJECTED;
    const key = column * this.terminalCount + symbol;
    let next = this.steps.get(key);
    if (next !== undefined) return next;
    next = this.scan(column, symbol);
    if (next !== REJECTED) this.steps.set(key, next);
    return next;
  }

  effort(column: number): number {
    return this.efforts[column];
  }

  private awaits(column: number, symbol: number): boolean {
    const { values, offsets } = this.columns;
    for (let at = offsets[column]; at < offsets[column + 1]; at += 2) if (this.awaited[values[at]] === symbol) return true;
    return false;
  }

  private scan(column: number, terminal: number): number {
    const context = this.contextOf(column, terminal);
    if (context === REJECTED && !this.awaits(column, terminal)) return REJECTED;
    this.completed.clear();
    this.advance(this.columns, column, terminal);
    if (context !== REJECTED) this.open(terminal, context);
    const symbols = this.grammar.names.length;
    // A set's iterator also visits what is added meanwhile.
    for (const key of this.completed) {
      const symbol = key % symbols;
      const origin = (key - symbol) / symbols;
      this.advance(this.contexts, origin, symbol);
      this.open(symbol, origin);
    }
    return this.internColumn();
  }

  /** The items of `column` whose nonterminal can begin with `terminal`, or `REJECTED` if there is none. */
  private contextOf(column: number, terminal: number): number {
    const { values, offsets } = this.columns;
    const { first } = this.tables.lookahead;
    for (let at = offsets[column]; at < offsets[column + 1]; at += 2) {
      const symbol = this.awaited[values[at]];
      if (symbol >= this.terminalCount && first.has(symbol, terminal)) {
        this.items.add(this.outermostTail(values[at], values[at + 1]));
      }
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
  private outermostTail(dot: number, origin: number): number {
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
      if (symbol === this.awaited[dot]) return outerOrigin * this.awaited.length + outerDot;
    }
    return origin * this.awaited.length + dot;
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
      if (symbol === COMPLETE) return void this.completed.add(origin * this.grammar.names.length + left[dot]);
      this.items.add(origin * this.awaited.length + dot);
      if (symbol === END || empty.costs[symbol] === Infinity) return;
    }
  }

  private internColumn(): number {
    const items = this.items.size;
    const column = this.intern(this.columns);
    if (column < this.efforts.length) return column;
    let origins = 1;
    for (let item = 1; item < items; item++) if (this.scratch[2 * item + 1] !== this.scratch[2 * item - 1]) origins++;
    this.efforts.push(Math.ceil((items * origins) / USUAL_PAIRS));
    return column;
  }

  private intern(table: SequenceTable): number {
    const dots = this.awaited.length;
    const sorted = [...this.items].sort((a, b) => a - b);
    this.items.clear();
    const scratch = (this.scratch = withRoom(this.scratch, 2 * sorted.length));
    for (let index = 0; index < sorted.length; index++) {
      scratch[2 * index] = sorted[index] % dots;
      scratch[2 * index + 1] = Math.floor(sorted[index] / dots);
    }
    return table.intern(scratch, 2 * sorted.length);
  }
}
