import { editBetween } from './edits';
import { lineFrom, lineStartAt } from './lines';
import { shiftSpan, type Span } from './problem';

/** What a search finds in a text, where each line can be searched alone. Only changed lines are searched again. */
export class LineSearch<Found extends Span> {
  private text = '';
  private found: readonly Found[] = [];

  /** `search` is given whole lines, and returns spans that are not empty and hold no line break, in order. */
  constructor(private readonly search: (lines: string) => Found[]) {}

  in(text: string): readonly Found[] {
    const edit = editBetween(this.text, text);
    const shift = text.length - this.text.length;
    const start = lineStartAt(this.text, edit.start);
    const { end } = lineFrom(this.text, edit.end);
    this.found = [
      ...this.found.filter((span) => span.end <= start),
      ...this.search(text.slice(start, end + shift)).map((span) => shiftSpan(span, start)),
      ...this.found.filter((span) => span.start >= end).map((span) => shiftSpan(span, shift)),
    ];
    this.text = text;
    return this.found;
  }
}
