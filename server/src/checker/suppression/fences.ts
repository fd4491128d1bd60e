import { type LineTable, countBefore } from '../../core';

/** The lines of a fenced block's two fences. */
export interface FenceLines {
  readonly firstLine: number;
  readonly lastLine: number;
}

/** A longer row of tildes is taken for the underline of a heading. */
const FENCE = /^[ \t>]*(`{3,}(?!`)|~{3,4}(?!~))([^`]*)$/;

/** Fenced blocks, found by their lines alone, so that the same rule holds in Markdown and in a docstring. */
export class Fences {
  private readonly all: FenceLines[] = [];

  constructor(lines: LineTable) {
    let open: { readonly line: number; readonly marks: string } | undefined;
    for (let line = 1; line <= lines.count; line++) {
      const [, marks, tag] = FENCE.exec(lines.get(line).text) ?? [];
      if (!marks) continue;
      if (!open) {
        open = { line, marks };
      } else if (marks.startsWith(open.marks) && !tag.trim()) {
        this.all.push({ firstLine: open.line, lastLine: line });
        open = undefined;
      }
    }
  }

  around(line: number): FenceLines | undefined {
    const fence = this.all[countBefore(this.all, ({ lastLine }) => lastLine < line)];
    return fence && fence.firstLine <= line ? fence : undefined;
  }
}
