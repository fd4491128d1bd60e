import { type Line, lineFrom } from './lines';
import type { Edit } from './problem';
import { countBefore } from './search';

/** A text's lines by number, from 1, for look-ups in any order. */
export class LineTable {
  private starts: number[];

  constructor(private text: string) {
    this.starts = lineStartsIn(text, 0, text.length, [0]);
  }

  get count(): number {
    return this.starts.length;
  }

  get(number: number): Line {
    return lineFrom(this.text, this.starts[number - 1]);
  }

  /** The same without the line's text, and without a search for its end. */
  spanOf(number: number): { start: number; end: number } {
    const [start, next] = [this.starts[number - 1], this.starts.at(number)];
    if (next === undefined) return { start, end: this.text.length };
    return { start, end: next - (this.text.startsWith('\r\n', Math.max(start, next - 2)) ? 2 : 1) };
  }

  /** The column counts UTF-16 units from 1. */
  positionAt(offset: number): { line: number; column: number } {
    const line = this.lineAt(offset);
    return { line, column: offset - this.starts[line - 1] + 1 };
  }

  /** `text` is that after the edit. */
  edit(edit: Edit, text: string): void {
    // A line start next to the edit may go or come, when a CR and an LF meet or part.
    const [kept, after] = [this.lineAt(edit.start - 1), this.lineAt(edit.end)];
    const written = lineStartsIn(text, Math.max(0, edit.start - 1), edit.start + edit.text.length, []);
    const { starts } = this;
    for (let at = after; at < starts.length; at++) starts[at] += text.length - this.text.length;
    this.starts = starts.slice(0, kept).concat(written, starts.slice(after));
    this.text = text;
  }

  private lineAt(offset: number): number {
    return countBefore(this.starts, (start) => start <= offset) || 1;
  }
}

/** Adds the starts of the lines whose breaks lie between two offsets. */
function lineStartsIn(text: string, from: number, to: number, starts: number[]): number[] {
  const lineBreak = /\r\n?|\n/g;
  lineBreak.lastIndex = from;
  while (lineBreak.test(text) && lineBreak.lastIndex <= to) starts.push(lineBreak.lastIndex);
  return starts;
}
