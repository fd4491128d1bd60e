import { applyEdits, type Edit, type Fix, type Problem, type Span, byPlace, countBefore } from '../../core';

/** A stretch of the excerpt that is as in the source, `shift` further on. */
interface Piece extends Span {
  readonly shift: number;
}

/** A text with some edits made, and the way back to its offsets. */
export class Excerpt {
  readonly text: string;
  private readonly pieces: Piece[] = [];

  /** The edits must not overlap. */
  constructor(source: string, edits: readonly Edit[]) {
    this.text = applyEdits(source, edits);
    let copied = 0;
    let shift = 0;
    for (const { start, end, text } of edits.toSorted(byPlace)) {
      this.pieces.push({ start: copied - shift, end: start - shift, shift });
      shift += end - start - text.length;
      copied = end;
    }
    this.pieces.push({ start: copied - shift, end: this.text.length, shift });
  }

  /** Undefined if it, or each of its fixes, touches text that is not the source's. */
  restore(problem: Problem): Problem | undefined {
    const fixes = problem.fixes.flatMap((fix): Fix[] => {
      const edits = fix.edits.map((edit) => this.inSource(edit));
      return edits.every((edit) => edit !== undefined) ? [{ ...fix, edits }] : [];
    });
    const certainAt = problem.certainAt && this.offsetInSource(problem.certainAt);
    return fixes.length > 0 || problem.fixes.length === 0 ? this.inSource({ ...problem, fixes, certainAt }) : undefined;
  }

  /** Undefined if it touches text that is not the source's. */
  inSource<Part extends Span>(part: Part): Part | undefined {
    const piece = this.pieces[countBefore(this.pieces, ({ end }) => end < part.end)];
    return piece.start <= part.start
      ? { ...part, start: part.start + piece.shift, end: part.end + piece.shift }
      : undefined;
  }

  private offsetInSource(offset: number): number {
    const piece = this.pieces[countBefore(this.pieces, ({ end }) => end < offset)] ?? this.pieces.at(-1);
    return Math.max(offset, piece.start) + piece.shift;
  }
}
