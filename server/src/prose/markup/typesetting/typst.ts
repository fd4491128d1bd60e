import { anyOf, LIMITS, skipped, lineFrom, type PassageKind, wordSet } from '../../../core';
import { sectionsBy, type Extract } from '../extract';
import { listingOf } from '../fence';
import { PassageWriter } from '../passage-writer';
import { PARAGRAPH_BREAK, matchAt, nextMatch } from '../scanning';

/** What opens a formula, raw text or a comment, in markup and in code alike. */
const ISLAND = /\$|`+|\/[/*]/;
const MARKUP_TOKEN = anyOf(
  [
    PARAGRAPH_BREAK,
    /\r\n?|\n|https?:\/\/[^\s<>[\]]*[^\s<>[\].,;:!?)]|\\(?:u\{\w+\}|\S)?|#(?=[\p{L}_({["])|[[\]*~]/u,
    /<[\p{L}\d_][\p{L}\d_:.-]{0,200}>|@[\p{L}\d_:.-]*[\p{L}\d_]|(?<![\p{L}\d])_|_(?![\p{L}\d])/u,
    ISLAND,
  ],
  'gu',
);
const CODE_TOKEN = anyOf([/["()[\]{};\r\n]/, ISLAND], 'g');
const LINE_MARK = /[ \t]*(?:(=+)|[-+]|\d+\.|\/(?= ))[ \t]+/y;
const STATEMENT = /(?:let|set|show|import|include|return)\b|(if|for|while|context)\b/y;
const NAME = /\.?[\p{L}_](?:[\p{L}\d_]|-(?=[\p{L}\d]))*/uy;
const PROSE_ARGUMENT = /(?<=\b(?:title|subtitle|caption|alt|abstract|description): ?)/y;
/** Their content is part of the sentence. */
const STYLES = wordSet('emph strong text link underline overline strike highlight smallcaps quote box upper lower');
/** They show nothing where they stand. */
const INVISIBLE = wordSet('footnote label metadata index');

export const readTypst = sectionsBy((text, start, into) => new TypstReader(text, start, into).readParagraph());

/** Markup and code hold each other. Each method starts at `at`, and leaves it after what it has read. */
class TypstReader {
  private depth = 0;

  constructor(
    private readonly text: string,
    private at: number,
    private readonly into: Extract,
  ) {}

  readParagraph(): number {
    this.readAside('paragraph');
    return this.at;
  }

  private readAside(kind: PassageKind): void {
    const writer = new PassageWriter(this.into.passages, kind);
    this.readMarkup(writer);
    writer.end();
  }

  /** Up to the bracket that closes a content block, or outside one up to a blank line. */
  private readMarkup(writer: PassageWriter): void {
    const { text } = this;
    let isHeading = this.readLineMark(writer);
    for (let brackets = 0; this.at < text.length;) {
      const { start, end, text: token } = nextMatch(MARKUP_TOKEN, text, this.at);
      writer.write(this.at, text.slice(this.at, start));
      this.at = end;
      if (/^[\r\n]/.test(token)) {
        const endsParagraph = token.length > 1 && token !== '\r\n';
        if (endsParagraph && this.depth === 0) return;
        if (endsParagraph || isHeading) writer.end('paragraph');
        else writer.write(start, token);
        isHeading = this.readLineMark(writer);
      } else if (token === '[' || token === ']') {
        brackets += token === '[' ? 1 : -1;
        if (brackets < 0 && this.depth > 0) return;
        writer.write(start, token);
      } else {
        this.readInline(writer, token, start);
      }
    }
  }

  /** Tells whether the line is a heading. */
  private readLineMark(writer: PassageWriter): boolean {
    const mark = matchAt(LINE_MARK, this.text, this.at);
    if (!mark) return false;
    this.at += mark[0].length;
    writer.end(mark[1] ? 'heading' : 'item');
    return mark[1] !== undefined;
  }

  private readInline(writer: PassageWriter, token: string, start: number): void {
    if (token === '#') return this.readExpression(writer, start);
    if (token === '\\') return writer.end();
    if (token === '~') return writer.show(start, this.at, ' ');
    if (/^\\.$/.test(token)) return writer.show(start, this.at, token[1]);
    if (token === '' || '*_<'.includes(token[0])) return;
    const isBlock = this.skipIsland(token, start);
    // A fix that joins two lines would move the second into the comment.
    if (isBlock || token === '//') writer.end();
    else if (token !== '/*') writer.show(start, this.at);
  }

  /** Tells whether it was a block of code. */
  private skipIsland(opening: string, start: number): boolean {
    const { text } = this;
    if (opening === '//') this.at = lineFrom(text, start).end;
    else if (opening === '$') this.skipThrough(/\\[^]|"[^"$\r\n]*"|\$/g, '$');
    else if (opening === '/*') this.skipThrough(/\/\*|\*\//g, '*/', '/*');
    else if (opening[0] === '`' && opening !== '``') {
      const tag = /^[\w+#-]*/.exec(text.slice(this.at, this.at + 40))![0];
      const found = text.indexOf(opening, this.at);
      const body = { start: this.at + tag.length, end: found < 0 ? text.length : found };
      this.at = Math.min(body.end + opening.length, text.length);
      if (opening === '`' || !/[\r\n]/.test(text.slice(body.start, body.end))) return false;
      this.into.fences.push(listingOf(text, { start, end: this.at }, body, tag));
      return true;
    }
    return false;
  }

  private skipThrough(marks: RegExp, closing: string, nested?: string): void {
    for (let depth = 1; depth > 0 && this.at < this.text.length;) {
      const mark = nextMatch(marks, this.text, this.at);
      this.at = mark.end;
      if (mark.text === closing) depth--;
      else if (mark.text === nested) depth++;
    }
  }

  /** What follows a `#`: a statement, or a name with its calls and fields. */
  private readExpression(writer: PassageWriter, start: number): void {
    const { text } = this;
    const statement = matchAt(STATEMENT, text, this.at);
    if (statement) {
      writer.end();
      return this.readCode(statement[1] ? 'block' : 'line');
    }
    const name = matchAt(NAME, text, this.at)?.[0] ?? '';
    this.at += name.length;
    let isShown = INVISIBLE.has(name);
    for (let isFirst = name === ''; ; isFirst = false) {
      const next = text[this.at];
      const field = next === '.' && matchAt(NAME, text, this.at)?.[0];
      if (field) this.at += field.length;
      else if (next === '[' && (isFirst || STYLES.has(name))) isShown = this.readContent(writer);
      else if (next === '[') this.readContent();
      else if (next === '(' || (isFirst && (next === '{' || next === '"'))) this.readCode('bracket');
      else break;
    }
    if (text[this.at] === ';') this.at++;
    if (!isShown) writer.show(start, this.at);
  }

  /** A content block, as part of a sentence or else as prose of its own. */
  private readContent(writer?: PassageWriter): true {
    this.at++;
    if (++this.depth > LIMITS.blockDepth) {
      const start = this.at;
      this.skipThrough(/\\[^]|[[\]]/g, ']', '[');
      this.into.skipped.push(skipped({ start, end: this.at }, 'a nest', LIMITS.blockDepth, 'levels of content'));
    } else if (writer) this.readMarkup(writer);
    else this.readAside('cell');
    this.depth--;
    return true;
  }

  /** Up to the end of the first bracket or string, of the block that a condition or a loop governs, or of the line. */
  private readCode(extent: 'bracket' | 'block' | 'line'): void {
    const { text } = this;
    for (let brackets = 0; this.at < text.length;) {
      const { start, end, text: token } = nextMatch(CODE_TOKEN, text, this.at);
      this.at = start;
      if (token === '' || (brackets === 0 && /[\]\r\n]/.test(token))) return;
      if (token === '[') this.readContent();
      else this.at = end;
      if (token === '"') this.readString(start);
      else if (token === '(' || token === '{') brackets++;
      else if (token === ')' || token === '}') brackets--;
      else this.skipIsland(token, start);
      if (brackets > 0) continue;
      const endsBlock = extent === 'block' && /[[}]/.test(token) && !matchAt(/\s*else\b/y, text, this.at);
      if (extent === 'bracket' || token === ';' || brackets < 0 || endsBlock) return;
    }
  }

  private readString(start: number): void {
    this.skipThrough(/\\[^]|"/g, '"');
    const value = this.text.slice(start + 1, this.at - 1);
    if (!matchAt(PROSE_ARGUMENT, this.text, start) || value.includes('\\')) return;
    const writer = new PassageWriter(this.into.passages, 'heading');
    writer.write(start + 1, value);
    writer.end();
  }
}
