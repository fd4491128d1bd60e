import { mixHash } from '../../../../core';
import { END, REJECTED, type PrefixParser, type Recognizer, SequenceTable } from '../../../../parsing';
import type { Terminals } from '../../lex/terminals';
import { isLayout } from '../../lex/tokens';

const TAB_STOP = 8;

/** Python's own limit on blocks within blocks. */
const MAX_LEVELS = 100;

/** Wider indentation counts as this wide, so that it fits in a symbol. */
const MAX_WIDTH = 0x3fff;

/**
 * The symbol that starts a line with this indentation. It holds two widths, one with tab stops and one with a tab as a
 * single space: Python refuses indentation whose meaning depends on the width of a tab.
 */
export function lineSymbol(indentation: string): number {
  let width = 0;
  for (let at = 0; at < indentation.length; at++) width += indentation[at] === '\t' ? TAB_STOP - (width % TAB_STOP) : 1;
  return END - 1 - (Math.min(width, MAX_WIDTH) * (MAX_WIDTH + 1) + Math.min(indentation.length, MAX_WIDTH));
}

export function widthOf(line: number): number {
  return Math.floor((END - 1 - line) / (MAX_WIDTH + 1));
}

function lengthOf(line: number): number {
  return (END - 1 - line) % (MAX_WIDTH + 1);
}

const MARGIN = lineSymbol('');
const RECENT_STEPS = 1 << 15;
const NO_LINE = 0;
const TOP_LEVEL = 0;

/**
 * Turns line starts into the grammar's NEWLINE, INDENT and DEDENT. That depends on the brackets and blocks that are
 * open, which a repair changes; so it happens here, for each hypothesis, and not in the lexer.
 */
export class PythonLayout implements Recognizer {
  readonly start: number;
  /** Each is a column, a block, the depth of brackets, and the start of a line on which no token has come yet. */
  private readonly states = new SequenceTable();
  /** Each is a line symbol, the block round it, and how many are round it in all. */
  private readonly blocks = new SequenceTable();
  /** Steps taken lately, as (state, symbol, next state) by hash. One look-up here saves two in larger tables. */
  private readonly recent = new Int32Array(3 * RECENT_STEPS).fill(REJECTED);
  private readonly scratch = new Int32Array(4);
  private readonly newline: number;
  private readonly indent: number;
  private readonly dedent: number;

  constructor(
    private readonly parser: PrefixParser,
    private readonly terminals: Terminals,
  ) {
    this.newline = terminals.named('NEWLINE');
    this.indent = terminals.named('INDENT');
    this.dedent = terminals.named('DEDENT');
    this.start = this.state(parser.start, this.block(MARGIN, TOP_LEVEL, 0), 0, MARGIN);
  }

  next(state: number, symbol: number): number {
    const { recent } = this;
    const slot = 3 * (mixHash(mixHash(0, state), symbol) & (RECENT_STEPS - 1));
    if (recent[slot] === state && recent[slot + 1] === symbol) return recent[slot + 2];
    const next = this.step(state, symbol);
    if (next === REJECTED) return next;
    recent[slot] = state;
    recent[slot + 1] = symbol;
    return (recent[slot + 2] = next);
  }

  private step(state: number, symbol: number): number {
    const { values } = this.states;
    const column = values[4 * state];
    const block = values[4 * state + 1];
    const depth = values[4 * state + 2];
    const line = values[4 * state + 3];
    if (isLayout(symbol) || symbol === END) {
      if (depth > 0) return symbol === END ? REJECTED : state;
      const ended = line === NO_LINE ? this.parser.next(column, this.newline) : column;
      if (ended === REJECTED) return REJECTED;
      return symbol === END ? this.beginLine(ended, block, MARGIN, END) : this.state(ended, block, 0, symbol);
    }
    return line === NO_LINE ? this.take(column, block, depth, symbol) : this.beginLine(column, block, line, symbol);
  }

  effort(): number {
    return 1;
  }

  isAtRest(state: number): boolean {
    return this.states.values[4 * state + 3] !== NO_LINE;
  }

  private beginLine(from: number, within: number, line: number, symbol: number): number {
    const { values } = this.blocks;
    if (widthOf(line) > widthOf(values[3 * within])) {
      const level = values[3 * within + 2] + 1;
      const isAllowed = level < MAX_LEVELS && lengthOf(line) > lengthOf(values[3 * within]);
      const indented = isAllowed ? this.parser.next(from, this.indent) : REJECTED;
      return indented === REJECTED ? REJECTED : this.take(indented, this.block(line, within, level), 0, symbol);
    }
    let column = from;
    let block = within;
    for (; widthOf(line) < widthOf(values[3 * block]); block = values[3 * block + 1]) {
      column = this.parser.next(column, this.dedent);
      if (column === REJECTED) return REJECTED;
    }
    return line === values[3 * block] ? this.take(column, block, 0, symbol) : REJECTED;
  }

  private take(from: number, block: number, depth: number, symbol: number): number {
    const column = this.parser.next(from, symbol);
    return column === REJECTED
      ? REJECTED
      : this.state(column, block, depth + Math.sign(this.terminals.bracket(symbol)), NO_LINE);
  }

  private state(column: number, block: number, depth: number, line: number): number {
    const { scratch } = this;
    scratch[0] = column;
    scratch[1] = block;
    scratch[2] = depth;
    scratch[3] = line;
    return this.states.intern(scratch, 4);
  }

  private block(line: number, outer: number, level: number): number {
    this.scratch[0] = line;
    this.scratch[1] = outer;
    this.scratch[2] = level;
    return this.blocks.intern(this.scratch, 3);
  }
}
