import { type Span, countBefore } from '../../core';

/** The union of some spans. */
export class SpanSet {
  private readonly merged: { start: number; end: number }[] = [];

  constructor(spans: readonly Span[]) {
    for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
      const last = this.merged.at(-1);
      if (last && start <= last.end) last.end = Math.max(last.end, end);
      else this.merged.push({ start, end });
    }
  }

  has(offset: number): boolean {
    return this.overlaps({ start: offset, end: offset + 1 });
  }

  /** Whether all of a span lies within it. */
  holds({ start, end }: Span): boolean {
    const next = this.merged[countBefore(this.merged, (span) => span.end < end)];
    return next !== undefined && next.start <= start;
  }

  overlaps({ start, end }: Span): boolean {
    const next = this.merged[countBefore(this.merged, (span) => span.end <= start)];
    return next !== undefined && next.start < end;
  }
}
