import { parse, TomlError } from 'smol-toml';
import { lineFrom, type Span, type Work } from '../../../../core';
import type { DataLanguage, LineRewrite, ParseError } from './data-document';
import {
  PLAIN_LAYOUT,
  applyRules,
  BRACKET_RULES,
  closeBlocks,
  literal,
  misplaced,
  missing,
  quoteRules,
  type LineRule,
} from './line-rules';

const KEY = /^\s*(?:[\w.-]|"[^"]*")+/.source;
const afterKey = (source: string): RegExp => new RegExp(`(?<=${KEY})${source}`);

const RULES: readonly LineRule[] = [
  PLAIN_LAYOUT,
  { ...missing(']'), pattern: /^\[\[?[\w."' -]+\]?$/, replacement: '$&]' },
  { ...missing('['), pattern: /^\[?[\w."'-]+\]\]?$/, replacement: '[$&' },
  { ...misplaced(':', '='), pattern: afterKey('\\s*:\\s*'), replacement: ' = ' },
  { ...misplaced(':', '='), pattern: /(?<=[{,]\s*[\w"-]+)\s*:\s*/, replacement: ' = ' },
  { ...misplaced('==', '='), pattern: afterKey('(\\s*)=='), replacement: '$1=' },
  { ...missing('='), pattern: afterKey('\\s+(?=[^\\s=][^=]*$|[[{"\'])'), replacement: ' = ' },
  {
    ...literal('A key with a space in it must be in quotes.', 'Put the key in quotes'),
    pattern: /(?<=^\s*\[*)[\w-]+(?: [\w-]+)+(?=\s*=|\]+$)/,
    replacement: '"$&"',
  },
  {
    rule: 'syntax/keyword',
    message: "TOML writes 'true' and 'false'.",
    title: 'Write it in lower case',
    pattern: /\b(?:True|TRUE|False|FALSE)\b/,
    replacement: (word) => word.toLowerCase(),
  },
  { ...misplaced('//', '#'), pattern: /(?<=^|\s)\/\//, replacement: '#' },
  { ...misplaced(';', '#'), pattern: /(?<=^\s*);/, replacement: '#' },
  { ...misplaced(';', ''), pattern: /;$/, replacement: '' },
  {
    ...literal('Curly quotes do not make a string.', 'Use straight quotes'),
    pattern: /[“”‘’](.*?)["“”‘’]/,
    replacement: '"$1"',
  },
  ...quoteRules('(?:^|[=[,])\\s*'),
  {
    ...literal('A quote inside the string ends it early.', 'Use double quotes'),
    pattern: /(?<==\s*)'([^"\\]*'[^"\\]*)'$/,
    replacement: '"$1"',
  },
  ...BRACKET_RULES,
  { ...missing('"""'), pattern: /""".+/, replacement: '$&"""', isNoticedLate: true },
  {
    ...literal('Text must be in quotes.', 'Put it in quotes'),
    pattern: /(?<=^[^=]*=\s*)[^\s"'[{][^"]*$/,
    replacement: (text) => JSON.stringify(text),
  },
  {
    ...literal('Text must be in quotes.', 'Put it in quotes'),
    pattern: /(?<==\s*)[[{].*|(?<=^\s+)\w[^=]*$/,
    replacement: (list) =>
      list.replace(/"[^"]*"|'[^']*'|[\w.-]+\s*=|([A-Za-z][\w.-]*|\d+(?:\.\d+){2,})/g, quotedUnlessValue),
  },
];

const HEADER = /^\[.*\][ \t]*$/gm;

/** TOML 1.1. */
export class Toml implements DataLanguage {
  readonly name = 'TOML';

  firstError(text: string): ParseError | undefined {
    try {
      parse(text, { integersAsBigInt: 'asNeeded' });
      return undefined;
    } catch (error) {
      if (!(error instanceof TomlError)) throw error;
      let start = 0;
      for (let line = 1; line < error.line; line++) start = lineFrom(text, start).next;
      const message = /^(?:Invalid TOML document: )?(.*)/.exec(error.message)![1];
      return { offset: Math.min(start + error.column - 1, text.length), message };
    }
  }

  /** The tables well before the first error, unless they have a part in it. */
  *soundParts(text: string): Work<Span[] | undefined> {
    const error = this.firstError(text);
    if (!error) return undefined;
    yield;
    const end = [...text.slice(0, error.offset).matchAll(HEADER)].at(-2)?.index ?? 0;
    return this.firstError(text.slice(end))?.offset === error.offset - end ? [{ start: 0, end }] : [];
  }

  *rewrites(text: string, { offset }: ParseError): Generator<LineRewrite> {
    yield* applyRules(RULES, text, offset);
    yield* closeBlocks(text, offset);
  }
}

function quotedUnlessValue(whole: string, word: string | undefined): string {
  return word === undefined || /^(true|false|inf|nan)$/.test(word) ? whole : `"${word}"`;
}
