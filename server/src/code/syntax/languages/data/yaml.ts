import type * as YamlParser from 'yaml';
import { lineFrom, linesOf, type Line, byPlace, type Span, type Work } from '../../../../core';
import { lineEdit, type DataLanguage, type LineRewrite, type ParseError } from './data-document';
import {
  PLAIN_LAYOUT,
  applyRules,
  BRACKET_RULES,
  closeBlocks,
  isContent,
  linesUpFrom,
  literal,
  misplaced,
  missing,
  quoteRules,
  type LineRule,
} from './line-rules';
import { piecesOf } from './yaml-entries';

const START = /^\s*(?:- +)*/.source;
const BEFORE_VALUE = `(?:${START}(?:[^\\s:#]+(?: [^\\s:#]+)*: +)?)`;
const atStart = (source: string): RegExp => new RegExp(`(?<=${START})${source}`);
const SPACE = { rule: 'syntax/missing', title: 'Insert a space' } as const;

const RULES: readonly LineRule[] = [
  PLAIN_LAYOUT,
  {
    ...SPACE,
    message: 'A space must follow the colon of a key.',
    pattern: atStart('[\\w.-]+:(?=[^\\s:/]|/[^/])'),
    replacement: '$& ',
  },
  { ...SPACE, message: 'A space must follow the dash of an item.', pattern: /(?<=^\s*)-(?=[^\s-])/, replacement: '- ' },
  { ...SPACE, message: 'A space must come before a comment.', pattern: /(?<=["'\]}])#/, replacement: ' #' },
  ...quoteRules(`${BEFORE_VALUE}|[[{,] *|[{,] *[\\w"]+: +`),
  {
    ...literal('A quote inside the string ends it early.', 'Double the inner quotes'),
    pattern: /(?<=^[^'[{]*)'(.*'.*)'$/,
    replacement: (_, body) => `'${body.replace(/''?/g, "''")}'`,
  },
  { ...misplaced('=', ':'), pattern: /(?<=^\s*[\w.-]+)\s*[=;]\s*/, replacement: ': ' },
  { ...missing(':'), pattern: /(?<=^\s*)(?:\w[\w./-]*|"[^"]*"(?!$))(?=$| +(?![\w ]*:(?: |$)))/, replacement: '$&:' },
  { ...missing(':'), pattern: /(?<=^\s*- +)\w[\w./-]*(?=$| +(?!.*:(?: |$)))/, replacement: '$&:' },
  ...BRACKET_RULES,
];

/** Almost any line parses once it is in quotes, so this comes last. */
const QUOTING: LineRule = {
  ...literal('This value needs quotes, because of the marks in it.', 'Put the value in quotes'),
  pattern: new RegExp(`(?<=${START}[^\\s:#]+: +|^\\s*- +)(?:[@\`*%,!&|>]|\\S.*:(?: |$)|["'[{].*["'\\]}] *\\w).*`),
  replacement: (value) => (/["\\]/.test(value) ? `'${value.replaceAll("'", "''")}'` : `"${value}"`),
};

/** Sound pieces on each side of a broken one, which show the indentation that it should have. */
const CONTEXT_PIECES = 2;
const PIECES_PER_STEP = 20;
const TAB_WIDTHS = [2, 4, 8];

/** YAML 1.2. Repeated keys, unknown tags and unknown anchors are for the program that reads it to judge. */
export class Yaml implements DataLanguage {
  readonly name = 'YAML';
  private sound = new Set<string>();

  firstError(text: string): ParseError | undefined {
    // Loaded here, so that it costs nothing at start-up.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { parseAllDocuments } = require('yaml') as typeof YamlParser;
    const errors = parseAllDocuments(text, { uniqueKeys: false, prettyErrors: false, schema: 'failsafe' })
      .flatMap((document) => document.errors)
      .filter(({ code }) => code !== 'TAG_RESOLVE_FAILED' && code !== 'RESOURCE_EXHAUSTION');
    const [first] = errors.sort((a, b) => a.pos[0] - b.pos[0]);
    return (
      first && {
        offset: Math.min(first.pos[0], text.length),
        message: first.message.replace(/^./, (capital) => capital.toLowerCase()),
      }
    );
  }

  *soundParts(text: string): Work<Span[] | undefined> {
    const pieces = piecesOf(text);
    const sound = new Set<string>();
    const kept = new Set<Span>();
    let parsed = 0;
    for (const [index, { start, end }] of pieces.entries()) {
      const source = text.slice(start, end);
      const isKnown = this.sound.has(source);
      if (isKnown || !this.firstError(source)) sound.add(source);
      else {
        for (const piece of pieces.slice(Math.max(0, index - CONTEXT_PIECES), index + CONTEXT_PIECES + 1)) {
          for (const span of [...piece.parents, piece]) kept.add(span);
        }
      }
      if (!isKnown && ++parsed % PIECES_PER_STEP === 0) yield;
    }
    this.sound = sound;
    if (kept.size === 0) return undefined;
    const edges = [{ start: 0, end: 0 }, ...[...kept].sort(byPlace), { start: text.length, end: text.length }];
    return edges
      .slice(1)
      .map(({ start }, at) => ({ start: edges[at].end, end: start }))
      .filter(({ start, end }) => start < end);
  }

  *rewrites(text: string, { offset }: ParseError): Generator<LineRewrite> {
    const [line] = linesUpFrom(text, offset, 1);
    if (!line) return;
    const next = [...linesOf(text, line.next)].find(isContent);
    const suspects = next ? [line, next] : [line];
    for (const each of suspects) yield* withoutTabs(text, each);
    yield* applyRules(RULES, text, offset);
    yield* closeBlocks(text, offset);
    yield* applyRules([QUOTING], text, offset);
    for (const each of [...suspects, ...linesUpFrom(text, offset, 3).slice(1)]) yield* shifts(text, each);
  }
}

/** The lines from `first` on for as long as they pass a test, as one text. */
function runFrom(text: string, first: Line, goesOn: (line: Line) => boolean): Span & { text: string } {
  let { end } = first;
  for (let line = lineFrom(text, first.next); line.start < text.length; line = lineFrom(text, line.next)) {
    if (!isContent(line)) continue;
    if (!goesOn(line)) break;
    end = line.end;
  }
  return { start: first.start, end, text: text.slice(first.start, end) };
}

function* withoutTabs(text: string, first: Line): Generator<LineRewrite> {
  const hasTab = (line: Line): boolean => /^ *\t/.test(line.text);
  if (!hasTab(first)) return;
  const run = runFrom(text, first, hasTab);
  const [above] = linesUpFrom(text, Math.max(0, first.start - 1), 1);
  const step = /^ +(?=[^\s#])/m.exec(text)?.[0].length;
  for (const width of [step ?? [], above ? indentOf(above) || [] : [], TAB_WIDTHS].flat()) {
    const spaced = run.text.replace(/^[ \t]+/gm, (blanks) => blanks.replaceAll('\t', ' '.repeat(width)));
    const message = 'YAML does not allow tabs in indentation.';
    yield {
      rule: 'syntax/indentation',
      message,
      title: `Replace each tab with ${width} spaces`,
      edit: lineEdit(run, spaced),
    };
  }
}

/** Moves a line to each depth that the lines round it have: alone, with what is under it, or with its siblings too. */
function* shifts(text: string, first: Line): Generator<LineRewrite> {
  const indent = indentOf(first);
  const below = [...linesOf(text, first.next)].filter(isContent).slice(0, 1);
  const around = [...linesUpFrom(text, Math.max(0, first.start - 1), 20), ...below];
  const depths = new Set(around.flatMap((line) => [new RegExp(START).exec(line.text)![0].length, indentOf(line)]));
  const runs = [first, ...[indent + 1, indent].map((least) => runFrom(text, first, (line) => indentOf(line) >= least))];
  for (const run of runs) {
    for (const depth of [...depths].sort((a, b) => Math.abs(a - indent) - Math.abs(b - indent))) {
      const moved = run.text.replace(/^ *(?=\S)/gm, (blanks) =>
        ' '.repeat(Math.max(0, blanks.length + depth - indent)),
      );
      const title = `Indent ${run.end === first.end ? 'the line' : 'these lines'} by ${depth} spaces`;
      const message = 'The indentation does not fit the lines round it.';
      yield { rule: 'syntax/indentation', message, title, edit: lineEdit(run, moved) };
    }
  }
}

function indentOf({ text }: Line): number {
  return text.search(/\S/);
}
