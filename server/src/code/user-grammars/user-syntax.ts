import { stopwatch, withinTime } from '../../core';
import { GrammarError, readGrammar, type Grammar, Lexer, plainGrammar, tablesOf } from '../../parsing';
import type { SyntaxLanguage } from '../syntax/language';
import { quoteAlternatives } from '../syntax/search/quotes';
import type { Tokens } from '../syntax/lex/tokens';

export interface GrammarSource {
  readonly text: string;
  /** For messages. */
  readonly path: string;
}

/** `grammar` holds the correct texts alone, and has no features; `written` is the user's own. */
export interface UserSyntax extends SyntaxLanguage {
  readonly written: Grammar;
}

/** A grammar that cannot be used. The message names the file and the cause. */
export class UnusableGrammar extends Error {}

/** A pattern that backtracks cannot be stopped by counting steps, so these limits are in milliseconds. */
const TIME_LIMITS = {
  loading: 3000,
  batch: 400,
  /** For a whole text: this much, and as much again for each `charactersPerText`. */
  text: 1000,
  charactersPerText: 250_000,
};

/** Setting up a time limit costs about as much as reading this many tokens. */
const TOKENS_PER_BATCH = 256;

/** Throws `UnusableGrammar`, and so does its `scan`. */
export function userSyntax({ text, path }: GrammarSource): UserSyntax {
  const { written, grammar, lexer } = guarded(path, TIME_LIMITS.loading, 'it takes too long to load', () => load(text));
  const spent = new WeakMap<Tokens, number>();
  const scan = (tokens: Tokens, at: number): number => {
    const allowed = TIME_LIMITS.text * (1 + tokens.text.length / TIME_LIMITS.charactersPerText);
    const worked = stopwatch();
    const before = spent.get(tokens) ?? 0;
    const limit = Math.max(1, Math.ceil(Math.min(TIME_LIMITS.batch, allowed - before)));
    const cause = 'one of its patterns takes too long on this text';
    const { batch, next } = guarded(path, limit, cause, () => readBatch(lexer, tokens.text, at));
    spent.set(tokens, before + worked());
    for (const [terminal, start, end] of batch) tokens.push(terminal, start, end);
    return next;
  };
  return {
    name: path.replace(/^.*[\\/]|\.ecfg$/gis, ''),
    written,
    grammar,
    scan,
    alternatives: (tokens, index) => quoteAlternatives({ scan }, tokens, index),
  };
}

function load(text: string): { written: Grammar; grammar: Grammar; lexer: Lexer } {
  const written = readGrammar(text);
  const lexer = new Lexer(written);
  const terminals = written.terminals.map((terminal, symbol) =>
    terminal.kind === 'pattern' ? { ...terminal, example: lexer.example(symbol) } : terminal,
  );
  const grammar = { ...plainGrammar(written), terminals };
  tablesOf(grammar);
  return { written, grammar, lexer };
}

function readBatch(lexer: Lexer, text: string, from: number): { batch: [number, number, number][]; next: number } {
  const batch: [number, number, number][] = [];
  let next = lexer.skip(text, from);
  while (next < text.length && batch.length < TOKENS_PER_BATCH) {
    const { terminal, end } = lexer.match(text, next);
    batch.push([terminal, next, end]);
    next = lexer.skip(text, end);
  }
  return { batch, next };
}

function guarded<Result>(path: string, milliseconds: number, cause: string, task: () => Result): Result {
  let result: Result | undefined;
  try {
    result = withinTime(milliseconds, task);
  } catch (error) {
    if (error instanceof GrammarError) throw new UnusableGrammar(`${path}:${error.line}: ${error.message}`);
    if (error instanceof RangeError) throw new UnusableGrammar(`${path}: ${error.message}`);
    throw error;
  }
  if (result === undefined) throw new UnusableGrammar(`${path}: ${cause}`);
  return result;
}
