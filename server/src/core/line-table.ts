import { type Line, lineFrom } from './lines';
import { countBefore } from './search';

/** A text's lines by number, from 1, for look-ups in any order. */
export class LineTable {
  private readonly lines: Line[] = [];

  constructor(text: string) {
    for (let line = lineFrom(text, 0); ; line = lineFrom(text, line.next)) {
      this.lines.push(line);
      if (line.next === line.end) break;
    }
  }

  get count(): number {
    return this.lines.length;
  }

  get(number: number): Line {
    return this.lines[number - 1];
  }

  /** The column counts UTF-16 units from 1. */
  positionAt(offset: number): { line: number; column: number } {
    const line = countBefore(this.lines, ({ start }) => start <= offset);
    return { line, column: offset - this.get(line).start + 1 };
  }
}
