import { LineTable, shiftSpan, type Problem, type Span, countBefore } from '../../core';
import type { Cell } from './cells';
import { withoutIPython } from './ipython';

const FENCE = /^ {0,3}(`{3,}(?!.*`)|~{3,})(.*)/gm;

/** Some cells as one text, with the way back from it to the notebook's file. */
export class JoinedCells {
  readonly text: string;
  private readonly starts: number[] = [];

  constructor(
    private readonly cells: readonly Cell[],
    language: string,
  ) {
    let text = '';
    for (const [index, { source }] of cells.entries()) {
      this.starts.push(text.length);
      text += language === 'python' ? withoutIPython(source) : source;
      if (index < cells.length - 1) text += `\n${language === 'markdown' ? unclosedFenceIn(source) : ''}\n\n`;
    }
    this.text = text;
  }

  spanInFile(span: Span): Span {
    const [cell, inCell] = this.place(span);
    return cell.spanInFile(inCell);
  }

  problemInFile(problem: Problem): Problem {
    const [cell, { start }] = this.place(problem);
    const fixes = problem.fixes.map((fix) => ({
      ...fix,
      edits: fix.edits.flatMap((edit) => {
        const [edited, inCell] = this.place(edit);
        return edited.editsInFile(inCell);
      }),
    }));
    const position = new LineTable(cell.source).positionAt(Math.min(start, cell.source.length));
    return { ...problem, ...this.spanInFile(problem), fixes, cell: { number: cell.number, ...position } };
  }

  private place<Part extends Span>(part: Part): [Cell, Part] {
    const index = countBefore(this.starts, (start) => start <= part.start) - 1;
    return [this.cells[index], shiftSpan(part, -this.starts[index])];
  }
}

/** Its marks. The end of a cell closes it. */
function unclosedFenceIn(source: string): string {
  let open = '';
  for (const [, marks, tag] of source.matchAll(FENCE)) {
    if (open === '') open = marks;
    else if (marks.startsWith(open) && tag.trim() === '') open = '';
  }
  return open;
}
