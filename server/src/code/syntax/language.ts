import { lineStartAt, applyEdits, type Edit, type Problem } from '../../core';
import type { Grammar, PrefixParser, Recognizer } from '../../parsing';
import type { FragmentContext } from './fragments';
import { lineEnd } from './lex/lines';
import type { RepairModel } from './rank/repair-model';
import type { SyntaxRuleId } from './rules';
import { JUNK, Tokens, isLayout, type Splice } from './lex/tokens';

/** All that the repair pipeline knows of a language. */
export interface SyntaxLanguage {
  readonly name: string;
  readonly grammar: Grammar;
  /** Skips what may stand between tokens, pushes the next token or tokens, and returns where to go on. */
  scan(tokens: Tokens, at: number): number;
  /** Set if only a scan that pushes `JUNK` looks past the line on which it ends. An edit is then re-read locally. */
  readonly restartable?: boolean;
  /** Other readings of the text from token `index` on. They may depend on `CONTEXT_TOKENS` either side of their own. */
  alternatives?(tokens: Tokens, index: number): Alternative[];
  /** Mistakes that its grammar has to let pass. */
  overlooked?(tokens: Tokens): Problem[];
  /** For a language whose layout is not context-free. */
  recognizer?(parser: PrefixParser): Recognizer;
  /** What an example in a document may leave out before and after itself. */
  readonly fragmentContexts?: readonly FragmentContext[];
  readonly model?: RepairModel;
}

export const CONTEXT_TOKENS = 200;

/** A kind of mistake that is no single token edit, such as an unclosed string. */
export interface Fault {
  /** Learned weights are stored under it. */
  readonly name: string;
  readonly rule: SyntaxRuleId;
  readonly message: string;
  /** In nats, before learned weights. A missing bracket costs about 3. */
  readonly cost: number;
  /** Whether its fix keeps all that was written, and adds no content. */
  readonly lossless?: boolean;
  /** The probability that it is a mistake at all, if some readers of the language allow it. */
  readonly confidence?: number;
}

/** A fix to the text. */
export interface Rewrite {
  readonly fault: Fault;
  readonly title: string;
  readonly edits: readonly Edit[];
  /** Added to the fault's cost. */
  readonly surcharge?: number;
}

/** A rewrite with its effect on the tokens: one more arc in the lattice of edits. */
export interface Alternative extends Rewrite, Splice {
  /** Set if a comment then follows its tokens, which would swallow anything inserted after them. */
  readonly endsInComment?: boolean;
}

/** Keeps the work for each alternative small on minified text. */
export const MAX_REREAD_LENGTH = 600;

export function tokenize(language: Pick<SyntaxLanguage, 'scan'>, text: string, start = 0): Tokens {
  const tokens = new Tokens(text);
  for (let at = start; at < text.length;) at = language.scan(tokens, at);
  return tokens.finish();
}

/**
 * Finds a rewrite's effect by lexing the rewritten text, from token `from` to the end of the last line that it touches.
 * Gives nothing if that leaves junk in place of the tokens that it changes.
 */
export function reread(
  language: Pick<SyntaxLanguage, 'scan'>,
  tokens: Tokens,
  from: number,
  rewrite: Rewrite,
): Alternative[] {
  const { text } = tokens;
  const startsLine = isLayout(tokens.symbols[from]);
  const start = startsLine ? lineStartAt(text, tokens.starts[from]) : tokens.starts[from];
  const lastEdited = rewrite.edits.at(-1)!.end;
  let end = lineEnd(text, lastEdited, lastEdited + MAX_REREAD_LENGTH);
  let to = from;
  while (to < tokens.length - 1 && tokens.starts[to] < end) end = Math.max(end, tokens.ends[to++]);

  // A lexer takes offset 0 for the start of a line, so any other place is given a margin.
  const margin = startsLine ? '' : ' ';
  const edits = rewrite.edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const fresh = tokenize(language, margin + applyEdits(text.slice(start, end), edits), margin.length);

  const shift = end - fresh.text.length;
  let count = fresh.length - 1;
  const isUnchanged = (): boolean =>
    tokens.starts[to - 1] >= lastEdited &&
    tokens.starts[to - 1] === fresh.starts[count - 1] + shift &&
    tokens.symbols[to - 1] === fresh.symbols[count - 1];
  for (; to > from && count > 0 && isUnchanged(); count--) to--;
  const symbols = [...fresh.symbols.subarray(0, count)];
  const oldEnd = to > from ? tokens.ends[to - 1] - shift : 0;
  const endsInComment = fresh.text.slice(count > 0 ? fresh.ends[count - 1] : 0, oldEnd).trim() !== '';
  return symbols.includes(JUNK) ? [] : [{ ...rewrite, from, to, symbols, endsInComment }];
}

export function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function replacement(tokens: Tokens, index: number, text: string): Edit {
  return { start: tokens.starts[index], end: tokens.ends[index], text };
}
