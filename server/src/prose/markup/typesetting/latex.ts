/**
 * Readers for LaTeX and Typst, whose markup is commands within the text.
 * They must not expand a macro, or know English.
 */
import { anyOf, LIMITS, skipped, type PassageKind, type Span } from '../../../core';
import { sectionsBy, type Extract } from '../extract';
import { listingOf } from '../fence';
import { PassageWriter } from '../passage-writer';
import * as known from './latex-commands';
import { PARAGRAPH_BREAK, matchAt, nextMatch } from '../scanning';

const TOKEN = anyOf(
  [
    PARAGRAPH_BREAK,
    // A comment takes its line break with it, unless that ends the paragraph.
    /%.*(?:(?:\r\n|\r(?!\n)|\n)(?![ \t]*[\r\n])[ \t]*)?/,
    /\\(?:[A-Za-z@]+|[^\r\n]|)|\$\$?|``?|''|#+\d|[{}~&]/,
  ],
  'g',
);
const SHOWN: Readonly<Record<string, string>> = { '``': '“', "''": '”', '`': '‘', '~': ' ' };
/** By what opens them: the ends of formulas, and of what TeX passes over. */
const CLOSINGS: Readonly<Record<string, RegExp>> = {
  $: mathEnd(/(?<!\\)\$/),
  $$: mathEnd(/\$\$/),
  '\\(': mathEnd(/\\\)/),
  '\\[': mathEnd(/\\\]/),
  '\\iffalse': /\\(?:fi|else)\b/g,
  '\\makeatletter': /\\makeatother\b/g,
  '\\ExplSyntaxOn': /\\ExplSyntaxOff\b/g,
};
const VERBATIM =
  /\\(?:[vV]erb\*?|lstinline(?:\[.{0,200}?\])?|mint(?:inline)?(?:\[.{0,200}?\])?\{\w+\}|url|path)([^\sA-Za-z{[*]).{0,1000}?\1/y;
const ACCENTED = /\\([`'^~=."]|[urHvck](?=[ {])) ?(?:\{\\?([A-Za-z])\}|\\?([A-Za-z]))/y;
const TYPEWRITER_GROUP = /\{\s*\\(?:tt|ttfamily)\b/y;
const ENVIRONMENT = /\s*\{([^{}\s]{1,100})\}/y;
/** A star, Beamer's overlays, or what a length is set to. */
const MODIFIERS = /\*?(?:<[\d+.,|@a-z -]{1,40}>)?(?:(?: ?=| plus| minus)? ?-?[\d.]+ ?(?:pt|em|ex|[cm]m|in|fil+)\b)*/y;
const DEFINED_NAME = /\*?\s*\\(?:[A-Za-z@]+|.)[^{[\r\n]{0,100}/y;
const BRACKET = anyOf([/\\[^\r\n]|[{}\]]/, PARAGRAPH_BREAK], 'g');
const RUN_OF_WORDS = /(?:^|\s)(?:[A-Za-z']+[,.]?\s+){3}[A-Za-z]/;

/** No formula holds a blank line. */
function mathEnd(closing: RegExp): RegExp {
  return new RegExp(`${closing.source}|(?=${PARAGRAPH_BREAK.source})`, 'g');
}

export const readLatex = sectionsBy((text, start, into) =>
  new LatexReader(text, into).read(start, text.length, 'paragraph'),
);

/** Between its brackets. */
interface Argument extends Span {
  readonly isOptional: boolean;
}

/** Reads a paragraph, or an argument in one. It expands no macro, and so needs nothing that came before. */
class LatexReader {
  private at = 0;
  private writer!: PassageWriter;

  constructor(
    private readonly text: string,
    private readonly into: Extract,
    private readonly depth = 0,
  ) {}

  /** Gives where it stopped: at `end`, or after a blank line. */
  read(start: number, end: number, kind: PassageKind): number {
    const { text } = this;
    this.writer = new PassageWriter(this.into.passages, kind);
    for (this.at = start; this.at < end;) {
      const token = nextMatch(TOKEN, text, this.at);
      const stop = Math.min(token.start, end);
      this.writer.write(this.at, text.slice(this.at, stop));
      this.at = stop === end ? end : token.end;
      if (stop === end || /^[\r\n]/.test(token.text)) break;
      this.readToken(token.text, token.start);
    }
    this.writer.end();
    return this.at;
  }

  private readToken(token: string, start: number): void {
    const { text, writer } = this;
    if (Object.hasOwn(CLOSINGS, token)) {
      this.at = nextMatch(CLOSINGS[token], text, this.at).end;
      if (/\w/.test(token)) writer.end();
      else writer.show(start, this.at);
    } else if (token[0] === '\\') {
      this.readCommand(token.slice(1), start);
    } else if (token === '&') {
      writer.end('cell');
    } else if (token === '{' && matchAt(TYPEWRITER_GROUP, text, start)) {
      this.at = start;
      this.takeArguments(1);
      writer.show(start, this.at);
    } else if (!'%{}'.includes(token[0])) {
      writer.show(start, this.at, SHOWN[token]);
    }
  }

  private readCommand(name: string, start: number): void {
    const { text, writer } = this;
    const verbatim = matchAt(VERBATIM, text, start);
    if (verbatim) return writer.show(start, (this.at = start + verbatim[0].length));
    const accented = matchAt(ACCENTED, text, start);
    if (accented) {
      const letter = ((accented[2] ?? accented[3]) + known.ACCENTS[accented[1]]).normalize();
      return writer.show(start, (this.at = start + accented[0].length), letter);
    }
    if (name === 'begin' || name === 'end') return this.readEnvironment(name, start);
    if (name.trim() === '') return writer.show(start, this.at, ' ');
    if ('-/@!'.includes(name)) return;
    if (/^\W$/.test(name) && known.CHARACTERS.has(name)) return writer.show(start, this.at, known.CHARACTERS.get(name));
    if (known.DEFINITION.test(name) && !known.BREAKS.has(name)) return this.skipDefinition();
    this.skip(MODIFIERS);
    // TeX drops the spaces after a command's name.
    if (known.SWITCHES.has(name)) return void this.skip(/[ \t]*/y);
    if (name === 'xymatrix') this.skip(/[^{]{0,100}(?=\{)/y);
    if (known.STYLES.has(name)) return void this.takeArguments(known.STYLES.get(name));
    if (name === 'item' || name === '\\') {
      writer.end(name === 'item' ? 'item' : undefined);
      this.skip(/[ \t]*(?=\[)/y);
      return this.takeArguments(0).forEach((label) => name === 'item' && this.readArgument(label, 'cell'));
    }
    if (known.TITLES.has(name) || known.NOTES.has(name)) {
      if (known.TITLES.has(name)) writer.end('paragraph');
      this.skip(/[ \t]*(?=[[{])/y);
      return this.takeArguments(1).forEach((argument) =>
        this.readArgument(argument, known.TITLES.has(name) ? 'heading' : 'paragraph'),
      );
    }
    this.readOtherCommand(name, start);
  }

  private readOtherCommand(name: string, start: number): void {
    const { writer } = this;
    const given = this.takeArguments();
    if (known.BREAKS.has(name)) return writer.end();
    if (known.INVISIBLE.has(name)) return;
    const character = known.CHARACTERS.get(name);
    if (given.length === 0 && /\p{L}/u.test(character ?? '')) this.skip(/[ \t]*/y);
    writer.show(start, this.at, character);
    if (!known.LITERAL.test(name)) this.readIfProse(given);
  }

  private readEnvironment(command: 'begin' | 'end', start: number): void {
    const { text, writer } = this;
    const name = this.skip(ENVIRONMENT)?.[1] ?? '';
    const isMath = known.MATH_ENVIRONMENT.test(name);
    if (command === 'end' || !(isMath || known.LITERAL_ENVIRONMENT.test(name))) {
      writer.end(/^(?:tabular|longtable)/.test(name) && command === 'begin' ? 'cell' : 'paragraph');
      if (command === 'end') return void (name === 'document' && (this.at = text.length));
      this.skip(MODIFIERS);
      const given = this.takeArguments();
      if (!known.TITLED_ENVIRONMENTS.has(name)) return this.readIfProse(given);
      return given.forEach((argument) => argument.isOptional || this.readArgument(argument, 'heading'));
    }
    const closing = `\\end{${name}}`;
    const found = text.indexOf(closing, this.at);
    const [bodyEnd, end] = found < 0 ? [text.length, text.length] : [found, found + closing.length];
    if (isMath) {
      writer.show(start, end);
    } else {
      writer.end();
      const head = this.skip(/(?:\[[^\]]{0,500}\])?(?:\{[\w+#-]+\})?/y)![0];
      const tag = /language ?= ?\{?([\w+#-]+)|\{([\w+#-]+)\}$/.exec(head)?.slice(1).join('') ?? '';
      // Code that escapes to LaTeX is not all code.
      const body = { start: Math.min(this.at, bodyEnd), end: bodyEnd };
      this.into.fences.push(listingOf(text, { start, end }, body, head.includes('escape') ? '' : tag));
    }
    this.at = end;
  }

  private skipDefinition(): void {
    this.writer.end();
    this.skip(DEFINED_NAME);
    do this.takeArguments(Infinity, true);
    while (this.skip(/\*|[ \t]*(?:%.*)?(?:\r\n?|\n)?[ \t]*(?=\{)/y)?.[0]);
  }

  /** Passes over the arguments that follow at once: up to `most` in braces, and any in square brackets before them. */
  private takeArguments(most = Infinity, mayHoldParagraphs = false): Argument[] {
    const { text } = this;
    const taken: Argument[] = [];
    for (
      let left = most;
      (text[this.at] === '[' && (left > 0 || most === 0)) || (text[this.at] === '{' && left-- > 0);
    ) {
      const isOptional = text[this.at] === '[';
      const start = this.at + 1;
      const end = this.argumentEnd(start, isOptional ? ']' : '}', mayHoldParagraphs);
      taken.push({ start, end, isOptional });
      this.at = /[\]}]/.test(text[end] ?? '') ? end + 1 : end;
    }
    return taken;
  }

  private argumentEnd(start: number, closing: string, mayHoldParagraphs: boolean): number {
    for (let at = start, depth = 0; ;) {
      const { text: mark, start: found, end } = nextMatch(BRACKET, this.text, at);
      if (mark === '' || (depth === 0 && (mark === closing || mark === '}'))) return found;
      if (/^[\r\n]/.test(mark) && !mayHoldParagraphs) return found;
      if (mark === '{') depth++;
      else if (mark === '}') depth--;
      at = end;
    }
  }

  /** What an unknown command does with an argument is not known, but a run of words is meant to be read. */
  private readIfProse(given: readonly Argument[]): void {
    for (const argument of given) {
      if (RUN_OF_WORDS.test(this.text.slice(argument.start, argument.end))) this.readArgument(argument, 'cell');
    }
  }

  private readArgument(argument: Span, kind: PassageKind): void {
    if (this.depth >= LIMITS.blockDepth) {
      this.into.skipped.push(skipped(argument, 'a nest', LIMITS.blockDepth, 'levels of arguments'));
    } else {
      const reader = new LatexReader(this.text, this.into, this.depth + 1);
      this.at = Math.max(this.at, reader.read(argument.start, argument.end, kind));
    }
  }

  private skip(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.at);
    this.at += match?.[0].length ?? 0;
    return match;
  }
}
