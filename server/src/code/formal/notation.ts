import type { Span } from '../../core';
import { type SyntaxLanguage, tokenize } from '../syntax/language';
import { widthOf } from '../syntax/languages/python/layout';
import { type Terminals, terminalsOf } from '../syntax/lex/terminals';
import { END, isLayout } from '../syntax/lex/tokens';

export interface FormalToken extends Span {
  readonly terminal: number;
}

export interface FormalWord {
  readonly terminal: number;
  readonly text: string;
}

/** For the terminals of Python that an in-file repair never writes. */
const EXAMPLES: Readonly<Record<string, string>> = {
  BYTES: "b''",
  FORMAT_HEAD: "f'{",
  FORMAT_MIDDLE: '}{',
  FORMAT_TAIL: "}'",
};

const INDENTATION = '    ';

/** Turns a language's texts into its grammar's terminals and back. Python's layout is terminals too, of no width. */
export class Notation {
  readonly terminals: Terminals;
  private readonly layout: { readonly newline: number; readonly indent: number; readonly dedent: number } | undefined;

  constructor(private readonly syntax: SyntaxLanguage) {
    const terminals = (this.terminals = terminalsOf(syntax.grammar));
    const [newline, indent, dedent] = ['NEWLINE', 'INDENT', 'DEDENT'].map((name) => terminals.named(name));
    this.layout = syntax.recognizer && { newline, indent, dedent };
  }

  read(text: string): FormalToken[] {
    const { symbols, starts, ends, length } = tokenize(this.syntax, text);
    const tokens: FormalToken[] = [];
    const widths = [0];
    let depth = 0;
    for (let index = 0; index < length; index++) {
      const terminal = symbols[index];
      if (terminal === END || (isLayout(terminal) && depth === 0)) {
        this.breakLine(tokens, widths, terminal === END ? 0 : widthOf(terminal));
      } else if (!isLayout(terminal)) {
        depth = Math.max(0, depth + Math.sign(this.terminals.bracket(terminal)));
        tokens.push({ terminal, start: starts[index], end: ends[index] });
      }
    }
    return tokens;
  }

  isLayout(terminal: number): boolean {
    return this.layout !== undefined && Object.values(this.layout).includes(terminal);
  }

  /** What to write for a terminal that was not in the text. Where there is nothing better, its name. */
  example(terminal: number): string {
    const name = this.terminals.name(terminal);
    return this.terminals.text(terminal) || (this.layout && EXAMPLES[name]) || name;
  }

  /** With a space between any two words, and the lines indented as the layout terminals say. */
  spell(words: readonly FormalWord[]): string {
    let text = '';
    let level = 0;
    for (const word of words) {
      if (word.terminal === this.layout?.newline) text += '\n';
      else if (word.terminal === this.layout?.indent) level++;
      else if (word.terminal === this.layout?.dedent) level--;
      else text += (text === '' || text.endsWith('\n') ? INDENTATION.repeat(level) : ' ') + word.text;
    }
    return text;
  }

  private breakLine(tokens: FormalToken[], widths: number[], width: number): void {
    if (!this.layout) return;
    const end = tokens.at(-1)?.end ?? 0;
    const add = (terminal: number): number => tokens.push({ terminal, start: end, end });
    if (tokens.length > 0) add(this.layout.newline);
    for (; width < widths.at(-1)!; widths.pop()) add(this.layout.dedent);
    if (width === widths.at(-1)) return;
    widths.push(width);
    add(this.layout.indent);
  }
}
