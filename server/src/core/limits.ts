import type { Span } from './problem';

/** Past one of these, that part of a file is skipped with a note. docs/reference/limits.md lists them. */
export const LIMITS = {
  /** Characters. Bounds the memory and the time of one check. */
  fileLength: 4_000_000,
  /** Quotes and lists, or arguments, within each other. The Markdown parser walks them all on each line. */
  blockDepth: 100,
  /** HTML elements that are open at once. The parser searches them all at each end tag. */
  elementDepth: 1_000,
  /** Brackets, emphasis marks and backticks in one paragraph. Matching them is quadratic. */
  inlineMarks: 5_000,
  /** Characters without a space. */
  wordLength: 20_000,
  /** Characters, less those of over-long words. Such a run is data, not prose. */
  sentenceLength: 100_000,
} as const;

/** A part of a text that is not checked. */
export interface Skipped extends Span {
  readonly message: string;
}

export function skipped({ start, end }: Span, what: string, limit: number, unit: string): Skipped {
  // toLocaleString would load ICU's data at start-up.
  const grouped = String(limit).replace(/\B(?=(\d{3})+$)/g, ',');
  return { start, end, message: `Skipped ${what} of more than ${grouped} ${unit}.` };
}
