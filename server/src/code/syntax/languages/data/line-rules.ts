import { lineBreakOf, lineFrom, lineStartAt, type Line } from '../../../../core';
import type { SyntaxRuleId } from '../../rules';
import { INVISIBLE, INVISIBLE_FAULT, plainBlanks } from '../../search/invisible';
import { lineEdit, type LineRewrite } from './data-document';

/** A slip within one line, which is mended by a replacement in the line without its comment. */
export interface LineRule {
  readonly rule: SyntaxRuleId;
  readonly message: string;
  readonly title: string;
  /** Each match is tried alone. */
  readonly pattern: RegExp;
  readonly replacement: string | ((...groups: string[]) => string);
  /** The parser may notice it only many lines later. */
  readonly isNoticedLate?: boolean;
}

const REACH = { near: 2, late: 60 };
/** A longer line is data that no one typed, and would make the patterns slow. */
const MAX_LINE_LENGTH = 1000;
const CODE = /^(?:"(?:[^"\\]|\\.)*"|'[^']*'|[^#]|(?<=\S)#)*/;

const BLANKS = `(?:[ \\t]|${INVISIBLE.source})+`;
/** A string, or blanks that lay the line out. Those between a value's words are its own. */
const LAYOUT = new RegExp(`("(?:[^"\\\\]|\\\\.)*"|'[^']*')|(?<=^|[:=,[{-])${BLANKS}|${BLANKS}(?=[:=\\]}])`, 'g');

export const PLAIN_LAYOUT: LineRule = {
  rule: INVISIBLE_FAULT.rule,
  message: INVISIBLE_FAULT.message,
  title: 'Use plain spaces',
  pattern: new RegExp(`^.*${INVISIBLE.source}.*`),
  replacement: (line) => line.replace(LAYOUT, (blanks, quoted?: string) => quoted ?? plainBlanks(blanks)),
};

/** The line at an offset and those above it, nearest first, without blank lines and comments. */
export function linesUpFrom(text: string, offset: number, count: number): Line[] {
  const lines: Line[] = [];
  for (let start = lineStartAt(text, offset); lines.length < count; start = lineStartAt(text, start - 1)) {
    const line = lineFrom(text, start);
    if (isContent(line)) lines.push(line);
    if (start === 0) break;
  }
  return lines;
}

export function isContent({ text }: Line): boolean {
  return /^\s*[^\s#]/.test(text);
}

export function* applyRules(rules: readonly LineRule[], text: string, offset: number): Generator<LineRewrite> {
  const lines = linesUpFrom(text, offset, REACH.late).map(withoutComment);
  const next = lineFrom(text, lineFrom(text, offset).next);
  const near = [...lines.slice(0, REACH.near), withoutComment(next)];
  for (const { pattern, replacement, isNoticedLate, ...wording } of rules) {
    const sticky = new RegExp(pattern.source, 'y');
    for (const line of isNoticedLate ? lines : near) {
      for (const { index } of line.text.matchAll(new RegExp(`(?=${pattern.source})`, 'g'))) {
        sticky.lastIndex = index;
        yield { ...wording, edit: lineEdit(line, line.text.replace(sticky, replacement as string)) };
      }
    }
  }
}

function withoutComment(line: Line): Line {
  return { ...line, text: line.text.length > MAX_LINE_LENGTH ? '' : CODE.exec(line.text)![0].trimEnd() };
}

/** Closes a bracket that ends its line on a line of its own, before the first line that is indented no further. */
export function* closeBlocks(text: string, offset: number): Generator<LineRewrite> {
  for (const opening of linesUpFrom(text, offset, REACH.late)) {
    const [, indentation, opener] = /^(\s*).*([[{])$/.exec(withoutComment(opening).text) ?? [];
    if (opener === undefined) continue;
    let last = opening;
    for (let line = lineFrom(text, last.next); line.start < text.length; line = lineFrom(text, line.next)) {
      if (!isContent(line)) continue;
      if (line.text.search(/\S/) <= indentation.length) break;
      last = line;
    }
    const closer = opener === '[' ? ']' : '}';
    const edit = { start: last.end, end: last.end, text: lineBreakOf(text) + indentation + closer };
    yield { ...missing(closer), edit };
  }
}

type Wording = Pick<LineRule, 'rule' | 'message' | 'title'>;

export function missing(mark: string): Wording {
  return { rule: 'syntax/missing', message: `Missing '${mark}'.`, title: `Insert '${mark}'` };
}

export function misplaced(written: string, meant: string): Wording {
  const rule = 'syntax/unexpected';
  if (meant === '') return { rule, message: `Unexpected '${written}'.`, title: `Delete '${written}'` };
  return { rule, message: `Expected '${meant}', not '${written}'.`, title: `Replace '${written}' with '${meant}'` };
}

export function literal(message: string, title: string): Wording {
  return { rule: 'syntax/literal', message, title };
}

/** `before` matches what stands before a value. */
export function quoteRules(before: string): LineRule[] {
  const value = (source: string): RegExp => new RegExp(`(?<=${before})${source}`);
  const unclosed = literal('The string is never closed.', 'Close the string');
  const mismatched = literal('The string ends with another quote than it begins with.', 'Match the quotes');
  return [
    {
      ...mismatched,
      pattern: value(`(["'])([^"']*)(?!\\1)["'](?=\\s*(?:[,\\]}]|$))`),
      replacement: '$1$2$1',
      isNoticedLate: true,
    },
    { ...unclosed, pattern: value(`(["'])((?:(?!\\1|,).)*)(?=,\\s*\\1)`), replacement: '$1$2$1', isNoticedLate: true },
    {
      ...unclosed,
      pattern: /(?<=(?:[[{].*|^\s*))(["'])((?:(?!\1).)*?)(?=\s*[\]}]+,?$|,$)/,
      replacement: '$1$2$1',
      isNoticedLate: true,
    },
    { ...unclosed, pattern: value(`(["'])(?:(?!\\1).)*$`), replacement: '$&$1', isNoticedLate: true },
    {
      ...literal('The string has no opening quote.', 'Open the string'),
      pattern: value(`([^\\s"'[{][^"']*)(["'])(?=\\s*(?:[,\\]}]|$))`),
      replacement: '$2$1$2',
    },
    {
      ...literal('A backslash in double quotes begins an escape.', 'Escape the backslashes'),
      pattern: /"[^"]*\\[^"]*"/,
      replacement: (string) => string.replace(/\\\\?/g, '\\\\'),
    },
    {
      ...literal('A quote inside the string ends it early.', 'Escape the inner quotes'),
      pattern: /(?<=^[^"[{]*)"(.*".*)"$/,
      replacement: (_, body) => `"${body.replace(/\\?"/g, '\\"')}"`,
    },
  ];
}

const VALUE = /(?:"(?:[^"\\]|\\.)*"|'[^']*'|[\w.\]}])/.source;

/** Slips in lists and tables that are written in brackets. */
export const BRACKET_RULES: readonly LineRule[] = [
  { ...misplaced('}', ']'), pattern: /(?<=\[[^\]{]*)\}/, replacement: ']' },
  { ...misplaced(')', ']'), pattern: /(?<=\[[^\](]*)\)/, replacement: ']' },
  { ...misplaced(']', '}'), pattern: /(?<=\{[^}[]*)\]/, replacement: '}' },
  {
    ...missing(']'),
    pattern: /(\[[^\]]*[^\]\s,])(?=\s*\},?$)|(\[.*[^\s,])(?=,?$)/,
    replacement: '$&]',
    isNoticedLate: true,
  },
  { ...missing('}'), pattern: /\{(\s?).*[^\s,](?=,?$)/, replacement: '$&$1}', isNoticedLate: true },
  { ...missing('}'), pattern: /\{(\s?)[^}]*[^\s}](?=\s*\],?$)/, replacement: '$&$1}', isNoticedLate: true },
  { ...missing(','), pattern: new RegExp(`${VALUE}(?=[ \\t]+[\\w"'[{]|$)`), replacement: '$&,' },
  { ...misplaced(',', ''), pattern: /(?<=[,[{])\s*,|,$/, replacement: '' },
  { ...misplaced(';', ','), pattern: /;(?=\s*\S)/, replacement: ',' },
  { ...missing('['), pattern: /(?<=[:=] +)[^\s[].*\]$/, replacement: '[$&' },
  { ...missing('{'), pattern: /(?<=[:=] +)[^\s{].*?(\s?)\}$/, replacement: '{$1$&' },
  { ...misplaced(']', ''), pattern: /(?<=[\]}])\]$/, replacement: '' },
  { ...misplaced('}', ''), pattern: /(?<=[\]}])\}$/, replacement: '' },
];
