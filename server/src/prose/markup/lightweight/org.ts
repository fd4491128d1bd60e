import { asBreak, asMarkup, asStandIn, MARKUP } from '../../../core';
import { aside, inSentence, noProse, opens, readerOf, type LineReader } from './line-reader';

const HEADLINE = /^\*+ +(?:(?:TODO|DONE|NEXT|WAITING|CANCELL?ED|COMMENT) +)?(?:\[#\w\] +)?/;
const TAGS = /(?<=\s):[\w@#%:]+:\s*$/;
/** A comma keeps a line of a listing from being read as Org. */
const ESCAPING_COMMA = /(?<=^[ \t]*),(?=\*|#\+)/gm;

/** Marks count only at the edge of a word. */
function delimited(marks: string): RegExp {
  const [before, after] = [`(?<![^\\s('"{[*/_—–${MARKUP}-])`, `(?![^\\s.,;:!?'")}[\\]*/_\\\\—–${MARKUP}-])`];
  return new RegExp(`${before}([${marks}])(\\S|\\S[^]{0,500}?\\S)(\\1)${after}`, 'g');
}

export const readOrg = readerOf({
  lines: [
    [
      HEADLINE,
      (reader, [mark]) =>
        reader.single('heading', mark.length, reader.line.text.slice(mark.length).replace(TAGS, asBreak)),
    ],
    [/^\s*#\+begin_(src|example|export|comment|latex|html)\b[ \t]*([\w+#-]*)/i, readListing],
    [
      /^\s*#\+(?:title|subtitle|caption|description)(?:\[.*?\])?:/i,
      (reader, [mark]) => reader.single('heading', mark.length),
    ],
    [
      /^\s*:(?:PROPERTIES|LOGBOOK|RESULTS):\s*$/i,
      (reader) => void reader.take(({ text }) => !/^\s*:END:|^\*+ /i.test(text)),
    ],
    [/^\s*\\begin\{([\w*]+)\}/, (reader, [, name]) => readEnvironment(reader, `\\end{${name}}`)],
    [/^\s*(?:#\+|#(?: |$)|:(?: |$)|:[\w-]+:\s*$|(?:SCHEDULED|DEADLINE|CLOSED|CLOCK):|-{5,}\s*$|[|+]-|%%\()/, noProse],
    [/^\s*\|/, (reader) => reader.single('cell', 0, reader.line.text.replace(/\|/g, asBreak))],
    [/^\s*(?:[-+*]|\d+[.)]|[a-z]\)) +(?:\[@\d+\] +)?(?:\[[ Xx-]\] +)?/, opens('item')],
    [/^\[fn:[\w-]+\]/, opens('paragraph')],
  ],
  spans: [
    [
      /\[\[[^[\]]{1,1000}\]\]|\{\{\{[^]{1,300}?\}\}\}|\b(?:src|call)_[\w-]+(?:\[.{0,200}?\])?(?:\{.{0,500}?\}|\(.{0,200}?\))/g,
      asStandIn,
    ],
    [/(\[\[[^[\]]{1,1000}\]\[)([^]{1,500}?)(\]\])/g, inSentence],
    [delimited('=~'), asStandIn],
    // Emacs quotes a name so.
    [/`[^`'\r\n]{1,100}['`]/g, asStandIn],
    [/\\\([^]{1,1000}?\\\)|\\\[[^]{1,2000}?\\\]|\$\$[^$]{1,2000}\$\$|\$(?!\s)[^$]{1,300}(?<!\s)\$(?!\w)/g, asStandIn],
    [
      /\\[A-Za-z]+(?:\{[^{}]{0,200}\})*|\[cite[/:][^\]]{1,500}\]|[<[]\d{4}-\d\d-\d\d[^\]>]{0,60}[\]>]|<\w+:[^<>]{1,500}>/g,
      asStandIn,
    ],
    [/ ?<<<?[^<>]{1,200}>>>?|@@[\w-]+:[^]{0,500}?@@| ?\[fn:[\w-]+\]| ?\[\d*(?:%|\/\d*)\]/g, asMarkup],
    [/(\[fn:[\w-]*:)([^\]]{1,2000})(\])/g, aside],
    [/ ::(?=\s)|\\\\(?=\s|$)/g, asBreak],
    ...['*', '/', '_+'].map((marks) => [delimited(marks), inSentence] as const),
  ],
});

function readListing(reader: LineReader, [, name, tag]: RegExpExecArray): void {
  const end = new RegExp(`^\\s*#\\+end_${name}`, 'i');
  const body = reader.takeThrough(({ text }) => end.test(text));
  reader.listing(body, /src/i.test(name) ? tag : '', (code) => code.replace(ESCAPING_COMMA, asMarkup));
}

function readEnvironment(reader: LineReader, closing: string): void {
  if (reader.line.text.includes(closing)) reader.end();
  else reader.takeThrough(({ text }) => text.includes(closing));
}
