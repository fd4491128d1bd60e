/** Lines end with LF, CRLF or a lone CR. */
import type { Span } from './problem';

const LINE_BREAK = /\r\n?|\n/g;

/** A line without its line break. */
export interface Line extends Span {
  readonly text: string;
  /** Where the next line starts. */
  readonly next: number;
}

/** The rest of the line from `start`. */
export function lineFrom(text: string, start: number): Line {
  LINE_BREAK.lastIndex = start;
  const lineBreak = LINE_BREAK.exec(text);
  const end = lineBreak?.index ?? text.length;
  return { start, end, text: text.slice(start, end), next: end + (lineBreak?.[0].length ?? 0) };
}

export function* linesOf(text: string, from = 0): Generator<Line> {
  for (let start = from; start < text.length;) {
    const line = lineFrom(text, start);
    yield line;
    start = line.next;
  }
}

/** Where the first line from `from` on that fails `test` starts. */
export function endOfLines(text: string, from: number, test: (line: Line) => boolean): number {
  for (const line of linesOf(text, from)) if (!test(line)) return line.start;
  return text.length;
}

export function isBlank({ text }: Line): boolean {
  return !/\S/.test(text);
}

/** Tests whether a line carries on a block that hangs below a column. */
export function isIndentedPast(column: number): (line: Line) => boolean {
  return (line) => isBlank(line) || line.text.search(/\S/) > column;
}

/** The line break that a text uses. */
export function lineBreakOf(text: string): string {
  const { end, next } = lineFrom(text, 0);
  return text.slice(end, next) || '\n';
}

export function lineStartAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}
