import { matchEnd } from '../core';
import type { Grammar } from './grammar';
import { patternExamples } from './pattern-example';

export const NO_TERMINAL = -1;

export interface TokenMatch {
  /** `NO_TERMINAL` for a word or a character that the grammar has no token for. */
  readonly terminal: number;
  readonly end: number;
}

const SPACE = 0x20;
const UNKNOWN = /[\p{L}\p{N}][\p{L}\p{M}\p{N}_]*|[^]/uy;

/**
 * Cuts a text into a grammar's terminals. The longest match wins; then a literal; then the pattern declared first.
 * It serves users' grammars and the tree-sitter languages. Each other lexer says why it is apart.
 */
export class Lexer {
  /** By first UTF-16 unit, longest first. */
  private readonly literals = new Map<number, { readonly terminal: number; readonly text: string }[]>();
  private readonly patterns: { readonly terminal: number; readonly pattern: RegExp }[] = [];
  private readonly skipped: readonly RegExp[];
  /** Some white space is a token, such as a line end: skipping the rest must stop at it. */
  private readonly readsSpace: boolean;

  constructor(private readonly grammar: Grammar) {
    grammar.terminals.forEach((kind, terminal) => {
      if (kind.kind === 'pattern') this.patterns.push({ terminal, pattern: sticky(kind.pattern) });
      if (kind.kind !== 'literal') return;
      const first = kind.text.charCodeAt(0);
      if (!this.literals.has(first)) this.literals.set(first, []);
      this.literals.get(first)!.push({ terminal, text: kind.text });
    });
    for (const literals of this.literals.values()) literals.sort((a, b) => b.text.length - a.text.length);
    this.skipped = grammar.skip.map(sticky);
    this.readsSpace = ['\n', '\r\n', '\t', ' '].some((space) => this.known(space, 0).end > 0);
  }

  /** Where the next token starts: the text's length if there is none. */
  skip(text: string, from: number): number {
    for (let at = from; ;) {
      let end = at;
      for (const pattern of this.skipped) end = Math.max(end, matchEnd(pattern, text, at) ?? at);
      if (end === at) return at;
      for (; this.readsSpace && at < end && text.charCodeAt(at) <= SPACE; at++) {
        if (this.known(text, at).end > at) return at;
      }
      at = end;
    }
  }

  match(text: string, at: number): TokenMatch {
    const known = this.known(text, at);
    return known.end > at ? known : { terminal: NO_TERMINAL, end: matchEnd(UNKNOWN, text, at) ?? at };
  }

  /** A text that is read as this terminal, for writing one where there was none. */
  example(terminal: number): string | undefined {
    const kind = this.grammar.terminals[terminal];
    if (kind.kind === 'literal') return kind.text;
    if (kind.kind === 'external' || kind.example !== undefined) return kind.example;
    for (const text of patternExamples(kind.pattern)) {
      const { terminal: read, end } = this.known(text, 0);
      if (read === terminal && end === text.length) return text;
    }
    return undefined;
  }

  private known(text: string, at: number): TokenMatch {
    const literal = this.literals.get(text.charCodeAt(at))?.find((literal) => text.startsWith(literal.text, at));
    let terminal = literal?.terminal ?? NO_TERMINAL;
    let end = at + (literal?.text.length ?? 0);
    for (const candidate of this.patterns) {
      const reached = matchEnd(candidate.pattern, text, at) ?? at;
      if (reached <= end) continue;
      terminal = candidate.terminal;
      end = reached;
    }
    return { terminal, end };
  }
}

function sticky(pattern: RegExp): RegExp {
  return new RegExp(pattern.source, `${pattern.flags}y`);
}
