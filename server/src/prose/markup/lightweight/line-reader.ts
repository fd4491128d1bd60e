/**
 * What the markups share whose blocks are told by how a line starts. Each is two tables: of lines, and of spans.
 * They must not know English.
 */
import {
  endOfLines,
  isBlank,
  lineFrom,
  type Line,
  asBreak,
  asMarkup,
  passagesIn,
  type PassageKind,
  type Span,
} from '../../../core';
import { withCodeOnsets } from '../code-onsets';
import { sectionsBy, type Extract, type SectionReader } from '../extract';
import { listingOf } from '../fence';
import { breakAtLineEnds } from '../line-ends';

export interface LineSyntax {
  /** The first rule that matches a line reads it, unless it returns false. Any other line carries on its paragraph. */
  readonly lines: readonly (readonly [RegExp, (reader: LineReader, match: RegExpExecArray) => boolean | void])[];
  /** Applied to a paragraph in turn. Each keeps the length of what it matches. */
  readonly spans: readonly (readonly [RegExp, (source: string, ...groups: string[]) => string])[];
}

export function readerOf(syntax: LineSyntax): SectionReader {
  return sectionsBy((text, start, into) => new LineReader(text, start, into, syntax).read());
}

/** For a span of three groups: opening marks, prose and closing marks. */
export function inSentence(_: string, open: string, prose: string, close: string): string {
  return asMarkup(open) + prose + asMarkup(close);
}

/** The same for prose that is not part of the sentence round it. */
export function aside(_: string, open: string, prose: string, close: string): string {
  return asBreak(open) + prose + asBreak(close);
}

/** For a line that holds no prose. */
export function noProse(reader: LineReader): void {
  reader.end();
}

/** For a line whose match is the mark of a new passage. */
export function opens(kind: PassageKind): (reader: LineReader, match: RegExpExecArray) => void {
  return (reader, [mark]) => reader.begin(kind, mark.length);
}

/** Reads one section: the lines up to a blank one, with the blocks that they open. */
export class LineReader {
  line: Line;
  /** What an earlier line has said of the block to come. */
  announced: readonly string[] | undefined;
  /** Where the lines start that belong to the next listing. */
  private blockStart: number;
  private next: number;
  private run: { kind: PassageKind; start: number; text: string; column: number; isAligned?: boolean } | undefined;

  constructor(
    private readonly text: string,
    start: number,
    private readonly into: Extract,
    private readonly syntax: LineSyntax,
  ) {
    this.line = lineFrom(text, start);
    this.blockStart = this.next = start;
  }

  /** Gives the end of the section. */
  read(): number {
    for (; !isBlank(this.line); this.line = this.below) {
      if (!this.announced) this.blockStart = this.line.start;
      this.next = this.line.next;
      const isRead = this.syntax.lines.some(([pattern, read]) => {
        const match = pattern.exec(this.line.text);
        return match !== null && read(this, match) !== false;
      });
      if (!isRead) this.carryOn();
    }
    this.end();
    return this.take(isBlank).end;
  }

  /** The first line that has not been read. */
  get below(): Line {
    return lineFrom(this.text, this.next);
  }

  /** Where the text of the open paragraph starts in its first line; undefined when none is open. */
  get column(): number | undefined {
    return this.run?.column;
  }

  /** Starts a passage with `masked`, which stands for the line from a column on. */
  begin(kind: PassageKind, from = 0, masked = this.line.text.slice(from), isAligned?: boolean): void {
    this.end();
    const column = from + Math.max(0, masked.search(/\S/));
    this.run = { kind, start: this.line.start + from, text: '', column, isAligned };
    this.carryOn(masked);
  }

  /** The same for a passage that ends with its line. */
  single(kind: PassageKind, from = 0, masked?: string, isAligned?: boolean): void {
    this.begin(kind, from, masked, isAligned);
    this.end();
  }

  carryOn(masked = this.line.text): void {
    if (!this.run) return this.begin('paragraph', 0, masked);
    this.run.text += masked + this.text.slice(this.line.end, this.line.next);
    this.announced = undefined;
  }

  end(): void {
    if (!this.run) return;
    const { kind, start, text, isAligned } = this.run;
    const masked = this.syntax.spans.reduce((text, [pattern, mask]) => text.replace(pattern, mask), text);
    for (const passage of passagesIn(breakAtLineEnds(withCodeOnsets(masked, text)), kind, start)) {
      this.into.passages.push({ ...passage, isAligned });
    }
    this.run = undefined;
  }

  /** Passes over the lines below for as long as `test` holds. */
  take(test: (line: Line) => boolean): Span {
    this.end();
    const start = this.next;
    this.next = endOfLines(this.text, start, test);
    return { start, end: this.next };
  }

  /** Passes over the lines below, and the first that `isLast`. Gives those before it. */
  takeThrough(isLast: (line: Line) => boolean): Span {
    const body = this.take((line) => !isLast(line));
    this.next = this.below.next;
    return body;
  }

  /** Moves on to the line below, for a rule that reads several. */
  advance(): void {
    this.line = this.below;
    this.next = this.line.next;
  }

  /** Records the lines just passed over as a block of code. */
  listing(body: Span, tag = '', mask?: (code: string) => string): void {
    this.into.fences.push(listingOf(this.text, { start: this.blockStart, end: this.next }, body, tag, mask));
    this.announced = undefined;
  }
}
