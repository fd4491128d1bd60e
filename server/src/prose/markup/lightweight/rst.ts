import { isBlank, isIndentedPast, type Line, asBreak, asCharacter, asMarkup, asStandIn, wordSet } from '../../../core';
import { COMPOUND_LITERAL, looksLikeCode } from '../plain-inline';
import { inSentence, noProse, readerOf, type LineReader } from './line-reader';

/** The body of any other directive is prose. Extensions name theirs for what they hold. */
const LITERAL_DIRECTIVE =
  /^(?:raw|math|toctree|index|meta|role|highlight|productionlist|autosummary|program-output|(?:di)?graph|graphviz|uml|mermaid|ditaa|tikz|bibliography|contents)$|code|literal|include|console|shell|prompt|session|doctest|^test[a-z]+$|python|jupyter|plot$|diag|snippet|sql$/;
const LISTING_DIRECTIVES = wordSet('code code-block sourcecode code-cell code-tab');
/** Their argument is a title. */
const TITLED = wordSet(
  `admonition topic sidebar rubric table list-table csv-table centered dropdown card grid-item-card`,
);
/** Their argument is the start of their body. */
const ADMONITIONS = wordSet(`note warning tip hint important caution danger attention error seealso todo epigraph
  highlights pull-quote`);
const PROSE_OPTION = /^\s*:(?:alt|caption|synopsis):/;
/** Such a role shows its text. Any other names something, though a reference to a text may give it a title. */
const PROSE_ROLE = /((?<!\w):(?:emphasis|strong|dfn|abbr):`)([^`]{1,300})(`)/g;
const TITLED_REFERENCE =
  /((?<!\w):(?:[\w+-]+:)?(?:ref|doc|term|any|download|numref|pep|rfc):`)([^`<\s][^`<]{0,300}?)(\s*<[^`<>]{1,1000}>`)/g;
const TITLED_LINK = /((?<![\w`:])`)([^`<\s][^`<]{0,300}?)(\s*<[^`<>]{1,1000}>`__?|`__)/g;
const RULE = /^\s*([!-/:-@[-`{-~])\1+\s*$/;
const SIMPLE_TABLE_RULE = /^\s*=+(?: +=+)+\s*$/;
const LITERAL_MARK = /::\s*$/;

export const readRst = readerOf({
  lines: [
    [/^(\s*(?:[-*+] +)*)\.\. +(?:\|[^|]+\| +)?([\w:+.-]+?) ?::(?: +|$)/, readDirective],
    [/^\s*\.\. +\[[^\]\s]+\](?: +|$)/, (reader, [mark]) => readProse(reader, 'paragraph', mark.length)],
    [
      /^(\s*)(?:\.\.(?:\s|$)|__ )/,
      (reader, [, indent]) => reader.column === undefined && void reader.take(isIndentedPast(indent.length)),
    ],
    [/^\s*>>>(?: |$)/, (reader) => void reader.take((line) => !isBlank(line))],
    [/^\s*\+[-=]+\+/, readGridTable],
    [SIMPLE_TABLE_RULE, readSimpleTable],
    [/^\s*:(?:r?type|vartype|meta|orphan|tocdepth|authors?|copyright)\b[^:]*:(?:\s|$)/i, noProse],
    [/^\s*(?:(?:[-*+•]|\(?(?:\d{1,3}|[A-Za-z#]|[ivx]{2,4})[.)]|:[^:`\s][^:`]{0,100}:|\|)(?:\s+|$))+/, readItem],
    [/^\s*(?:(?:--?|\/)\w[\w-]*(?:[ =][\w<>-]+)?(?:, |(?= {2}|$))){1,5} */, readItem],
    [/^/, readText],
  ],
  spans: [
    [/``[^]{1,1000}?``(?!`)/g, asStandIn],
    [PROSE_ROLE, inSentence],
    [TITLED_REFERENCE, inSentence],
    [TITLED_LINK, inSentence],
    // The text of any other reference is also its key: correcting it would break the link.
    [
      /(?::[\w:+.-]{1,40}:)?`[^`]{1,500}`(?:_|:[\w:-]{1,40}:)?|\|[^|\s](?:[^|]{0,60}[^|\s])?\|_{0,2}|\[[A-Za-z][\w.-]{0,60}\]_/g,
      asStandIn,
    ],
    [/(?:\\? )?\[(?:\d+|#[\w-]*|\*)\]_|\\ |(?<=\s)::(?=\s*$)/g, asMarkup],
    [new RegExp(COMPOUND_LITERAL, 'g'), asStandIn],
    [/\\([^\s\w])/g, asCharacter],
    [/(?<=\S)::(?=\s*$)/g, (colons) => asCharacter(colons, ':')],
    // Documentation puts the names of parameters in italics.
    [/(?<![\w*])\*[a-z]\w*\*(?![\w*])|\{[^{}\s]{0,100}\}/g, asStandIn],
    [/(?<![\w*])(\*{1,2})([^\s*](?:[^*]{0,500}[^\s*])?)(\1)(?![\w*])/g, inSentence],
  ],
});

function indentOf({ text }: Line): number {
  return text.search(/\S/);
}

function readDirective(reader: LineReader, [mark, indent, written]: RegExpExecArray): void {
  const name = written.toLowerCase();
  const argument = reader.line.text.slice(mark.length);
  const isInside = isIndentedPast(indent.length);
  if (LITERAL_DIRECTIVE.test(name) && !name.includes(':')) {
    reader.take((line) => isInside(line) && /^\s*:[\w-]+:(?:\s|$)/.test(line.text));
    return reader.listing(reader.take(isInside), LISTING_DIRECTIVES.has(name) ? argument.trim().split(' ')[0] : '');
  }
  if (ADMONITIONS.has(name) && argument) return readProse(reader, 'paragraph', mark.length, indent.length + 1);
  const version = /^(?:version|deprecated)/.test(name) ? /^\S* */.exec(argument)![0] : undefined;
  if (version !== undefined) return readProse(reader, 'paragraph', mark.length + version.length, indent.length + 1);
  reader.end();
  if (TITLED.has(name)) reader.single('heading', mark.length);
  // Up to a blank line come options and the rest of the argument, unless the directive takes none.
  let isOption = false;
  while (!isBlank(reader.below) && isInside(reader.below)) {
    isOption ||= /^\s*:[\w-]+:(?:\s|$)/.test(reader.below.text);
    if (!isOption && ADMONITIONS.has(name)) return;
    reader.advance();
    const option = PROSE_OPTION.exec(reader.line.text)?.[0];
    if (option) reader.single('cell', option.length);
  }
}

/** Within a paragraph, a mark at the same column is only text that was wrapped there. */
function readItem(reader: LineReader, [mark]: RegExpExecArray): boolean {
  if (reader.column === indentOf(reader.line) && !/^\s*[-*+:|]/.test(mark)) return false;
  readProse(reader, 'item', mark.length);
  return true;
}

function readText(reader: LineReader): void {
  const { line, below, column } = reader;
  if (RULE.test(line.text) && line.text.trim() !== '::') return reader.end();
  if (column === undefined && RULE.test(below.text) && below.text.trim() !== '::') return reader.single('heading');
  if (column === undefined && indentOf(line) > 0 && looksLikeCode(line.text)) {
    return void reader.take((next) => !isBlank(next));
  }
  // A definition hangs below its term.
  if (column === undefined || indentOf(line) > column) return readProse(reader, 'paragraph', 0);
  reader.carryOn();
  skipLiteralBlock(reader, indentOf(line));
}

function readProse(reader: LineReader, kind: 'paragraph' | 'item', from: number, column?: number): void {
  reader.begin(kind, from);
  skipLiteralBlock(
    reader,
    column === undefined ? reader.column! : Math.max(column, indentOf(reader.line) + '.. '.length),
  );
}

function skipLiteralBlock(reader: LineReader, column: number): void {
  if (!LITERAL_MARK.test(reader.line.text) || !isIndentedPast(column)(reader.below)) return;
  reader.listing(reader.take(isIndentedPast(column)));
}

function readGridTable(reader: LineReader): void {
  for (reader.end(); /^\s*[|+]/.test(reader.below.text);) {
    reader.advance();
    readRow(reader, reader.line.text.replace(/(?<!\S)\|(?!\S)|^\s*\||\|\s*$|\+[-=+]+/g, asBreak));
  }
}

/** It ends at a rule with a blank line after it. */
function readSimpleTable(reader: LineReader, [rule]: RegExpExecArray): void {
  const gaps = new Set(Array.from(rule.matchAll(/ (?==)/g), ({ index }) => index));
  for (reader.end(); reader.below.start < reader.below.next;) {
    reader.advance();
    const { text } = reader.line;
    if (/^\s*=[= ]*$/.test(text) && isBlank(reader.below)) return;
    readRow(
      reader,
      text.replace(/ /g, (space, at: number) => (gaps.has(at) ? asBreak(space) : space)),
    );
  }
}

function readRow(reader: LineReader, masked: string): void {
  reader.single('cell', 0, masked, true);
}
