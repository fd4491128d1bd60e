import { isBlank, asBreak, asCharacter, asMarkup, asStandIn, wordSet } from '../../../core';
import { maskEntities } from '../html';
import { aside, inSentence, noProse, opens, readerOf, type LineReader } from './line-reader';

/** A block or a paragraph in one of these styles is not prose. An empty style stands for `source`. */
const LITERAL_STYLES = wordSet(`source listing literal pass comment verse synopsis stem latexmath asciimath
  plantuml ditaa graphviz mermaid`);
const UNDERLINE = /^([-=~^+])\1+\s*$/;
/** How far an underline's length may be from that of its title. */
const UNDERLINE_SLACK = 1;
/** With its span, alignment and style. The styles `l` and `m` make code of the cell. */
const CELL_MARK = /(?:(?<!\S)[\d.+*<>^]{0,12}[lm]\|[^|]*|(?<!\S)[\d.+*<>^]{0,12}[adehs]?\||(?<!\\)\|)/g;
const CALLOUTS = /(?:(?:\/\/|#|--|;;) ?)?(?:<(?:\d+|\.)> ?){1,9}$/gm;
/** Link text ends at the mark for a new window, or at the first named attribute. */
const LINK =
  /((?:\b(?:link|xref|mailto):|\b(?:https?|ftp|irc):\/\/|\{[\w-]+\})[^\s[]{0,500}\["?)([^\]=]{1,300}?)(\^?"?(?:, ?[\w-]+=[^\]]{0,200})?\])/g;

/** Doubled marks count anywhere, and single ones at the edge of a word. */
function emphasis(mark: string): [RegExp, typeof inSentence][] {
  return [
    [new RegExp(`(${mark}{2})(\\S[^]{0,500}?)(${mark}{2})`, 'g'), inSentence],
    [new RegExp(`(?<![\\p{L}\\d;:}\\\\])(${mark})(\\S|\\S[^]{0,500}?\\S)(${mark})(?![\\p{L}\\d])`, 'gu'), inSentence],
  ];
}

export const readAsciiDoc = readerOf({
  lines: [
    [/^(-{4,}|\.{4,}|\+{4,}|\/{4,}|[,:]={3,}|--(?=\s*$))\s*$|^(```)([\w+#-]*)/, readDelimited],
    [/^\[(?!\[)(.*)\]\s*$/, readAttributes],
    [/^:description: /, (reader, [mark]) => reader.single('heading', mark.length)],
    [/^:!?\w[\w-]*!?:(?:\s|$)/, skipAttributeEntry],
    [/^(?:={1,6}|#{1,6}) +/, (reader, [mark]) => reader.single('heading', mark.length)],
    [/^\.(?=[^\s.])/, readBlockTitle],
    [
      /^(image::[^[]*\["?)([^\]=,"]* [^\]=,"]*)(?=[\],"])/,
      (reader, [, mark, alt]) => reader.single('cell', mark.length, alt),
    ],
    [/^\/\//, (reader) => (reader.column === undefined ? undefined : reader.carryOn(asBreak(reader.line.text)))],
    [
      /^(?:([=*_])\1{3,}|[|!]={3,}|\+|'{3,}|-{3}|<{3,}|\[\[.*\]\]|[\w-]+::[^\s[]*\[.*\]|v\d[\d.]*,.*|[^<]*<[^\s@]+@\S+>)\s*$/,
      noProse,
    ],
    [/^/, readStyledParagraph],
    [/^\s*(?:[*.]{1,5}|-|\d+\.|[a-z]\.|<(?:\d+|\.)>)\s+(?:\[[ x*]\] +)?/, opens('item')],
    [/^(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION): +|^> /, opens('paragraph')],
    [/^[\d.+*<>^]{0,12}[a-z]?\|/, (reader) => reader.begin('cell', 0, reader.line.text.replace(CELL_MARK, asBreak))],
    [/(?<=[^\s:])(?::{2,4}|;;)(?=\s|$)/, readTerm],
    [/^\s/, (reader) => reader.column === undefined && void reader.take((line) => !isBlank(line) && line.text !== '+')],
    [/^\w/, readUnderlinedTitle],
  ],
  spans: [
    [
      /\+{3}[^]{1,1000}?\+{3}|\$\$[^]{1,1000}?\$\$|\b(?:pass|stem|latexmath|asciimath):[a-z,]*\[(?:\\\]|[^\]]){0,1000}\]/g,
      asStandIn,
    ],
    [
      /(?<!\S)["']`(?=\w)(?=[^`]{1,500}`["'])|(?<=[\w.,!?])`["'](?![\w`])(?<=["']`[^`]{1,500}`.)/g,
      (marks) => asCharacter(marks, '"'),
    ],
    [/(?<=\w)`'(?=s\b)/g, (marks) => asCharacter(marks, "'")],
    [/``[^`]{1,500}?(?:``|'')|`[^`]{1,500}`|(?<!\w)\+\+?(?![\s+])[^+]{1,300}(?<!\s)\+\+?(?!\w)/g, asStandIn],
    [
      / ?(?:\[\[[^[\]]{1,200}\]\]\]?|\(\(\([^]{1,200}?\)\)\)|\b(?:anchor|indexterm):\S{0,200}?\[[^\]]{0,200}\])|\[[#.]?[\w .#-]{1,100}\](?=[#*_\uFFFC])/g,
      asMarkup,
    ],
    [LINK, inSentence],
    [/(<<[^<>,]{1,200},\s*)([^<>]{1,300})(>>)/g, inSentence],
    [/(\(\()([^()]{1,200})(\)\))/g, inSentence],
    [/(footnote:[\w-]{0,100}\[)([^\]]{0,2000})(\])/g, aside],
    [
      /<<[^<>]{1,200}>>|\b[a-z]{2,20}\d?:[^\s[]{0,500}\[[^\]]{0,300}\]|\{[\w:-]{1,100}\}|\^[^\s^]{1,50}\^|~[^\s~]{1,50}~/g,
      asStandIn,
    ],
    ...['\\*', '_', '#'].flatMap(emphasis),
    [/ \+(?=[ \t]*(?:[\r\n]|$))|(?<=\s)\|/g, asBreak],
    [/<\w[\w .|-]{0,60}>/g, asStandIn],
    [/&#?\w{1,30};/g, maskEntities],
  ],
});

function isLiteral([style, language]: readonly string[]): boolean {
  return LITERAL_STYLES.has(style) || (style === '' && language !== undefined);
}

function languageOf([style, language = '']: readonly string[]): string {
  return style === 'source' || style === '' ? language : '';
}

function readAttributes(reader: LineReader, [, list]: RegExpExecArray): void {
  const attributes = list.split(',').map((attribute) => attribute.replace(/[#.%].*|["']/g, '').trim());
  if (isLiteral(attributes)) reader.announced = attributes;
  reader.take(isBlank);
}

function readBlockTitle(reader: LineReader): boolean {
  if (reader.column !== undefined) return false;
  const { announced } = reader;
  reader.single('heading', 1);
  reader.announced = announced;
  return true;
}

function readDelimited(reader: LineReader, [, marks, ticks, tag]: RegExpExecArray): void {
  const { announced = [] } = reader;
  if (marks === '--' && !reader.announced) return reader.end();
  const body = reader.takeThrough(({ text }) => text.trimEnd() === (marks ?? ticks));
  reader.listing(body, tag || languageOf(announced), maskListing);
}

/** What a directive includes is not in sight, so it reads as an elision. */
function maskListing(code: string): string {
  return code.replace(CALLOUTS, asMarkup).replace(/^\w+::[^\s[]*\[.*\]$/gm, (directive) => asCharacter(directive, '…'));
}

function readStyledParagraph(reader: LineReader): boolean {
  const { announced, line } = reader;
  if (!announced) return false;
  reader.listing({ start: line.start, end: reader.take((below) => !isBlank(below)).end }, languageOf(announced));
  return true;
}

function skipAttributeEntry(reader: LineReader): void {
  reader.end();
  while (/ [\\+]$/.test(reader.line.text)) reader.advance();
}

function readTerm(reader: LineReader, { index, 0: mark }: RegExpExecArray): void {
  const { text } = reader.line;
  reader.begin('item', 0, text.slice(0, index) + asBreak(mark) + text.slice(index + mark.length));
}

function readUnderlinedTitle(reader: LineReader): boolean {
  const { line, below, column } = reader;
  const slack = Math.abs(line.text.trimEnd().length - below.text.trimEnd().length);
  if (column !== undefined || slack > UNDERLINE_SLACK || !UNDERLINE.test(below.text)) return false;
  reader.single('heading');
  reader.advance();
  return true;
}
