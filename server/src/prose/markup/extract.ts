import { editBetween, type Skipped, shiftPassage, type Passage, shiftSpan, type Span, type Work } from '../../core';
import type { Fence } from './fence';

/** What there is to check in a text, each list in order. */
export interface Extract {
  readonly passages: Passage[];
  readonly fences: Fence[];
  readonly skipped: Skipped[];
  readonly landmarks: Landmark[];
}

/** The target of a link, or a place that one can lead to. Only Markdown gives them. */
export interface Landmark {
  readonly kind: 'link' | 'heading' | 'id';
  readonly start: number;
  readonly text: string;
}

/** Follows one document through its versions. */
export interface Extractor {
  /** With `near`, it may leave out all but what touches that part, and a few passages on either side. */
  extract(text: string, near?: Span): Work<Extract>;
}

/** Whole lines that read the same whatever precedes them. Its offsets count from its own start. */
export interface Section extends Extract {
  readonly length: number;
}

/** Reads one or more consecutive sections, the first of which starts at `from`. Those past `until` may be known already. */
export type SectionReader = (text: string, from: number, until: number) => Section[];

/** An edit can join its section to the one before, and that one's end depends on a look at the next line. */
const SECTIONS_REREAD_BEFORE_EDIT = 2;
/** About how much is read between two yields. */
const BATCH_LENGTH = 1024;
/** Room for a full stop and the marks that close after it. */
const END_LENGTH = 8;

/** Reads again only from just before an edit up to the first old section boundary after it. */
export class SectionExtractor implements Extractor {
  private text = '';
  private sections: Section[] = [];
  private whole = emptyExtract();

  constructor(private readonly read: SectionReader) {}

  *extract(text: string): Work<Extract> {
    if (text === this.text) return this.whole;
    this.sections = yield* this.reread(text);
    this.text = text;
    this.whole = emptyExtract();
    let start = 0;
    for (const section of this.sections) {
      append(this.whole, section, start);
      start += section.length;
    }
    markResumptions(this.whole, text);
    return this.whole;
  }

  private *reread(text: string): Work<Section[]> {
    const old = this.sections;
    const edit = editBetween(this.text, text);
    const growth = text.length - this.text.length;
    let index = 0;
    let oldStart = 0;
    while (index < old.length && oldStart + old[index].length < edit.start) oldStart += old[index++].length;
    for (let back = 0; back < SECTIONS_REREAD_BEFORE_EDIT && index > 0; back++) oldStart -= old[--index].length;

    const sections = old.slice(0, index);
    for (let at = oldStart; at < text.length; yield) {
      for (const section of this.read(text, at, edit.end + growth)) {
        sections.push(section);
        at += section.length;
        while (index < old.length && oldStart + growth < at) oldStart += old[index++].length;
        if (oldStart > edit.end && oldStart + growth === at) return sections.concat(old.slice(index));
      }
    }
    return sections;
  }
}

/**
 * A paragraph that starts with a small letter is the rest of a sentence, and so a fragment, if it stands below a listing,
 * a formula or unfinished text.
 */
function markResumptions({ passages }: Extract, text: string): void {
  passages.forEach((passage, index) => {
    if (passage.kind !== 'paragraph' || !/^\p{Ll}/u.test(passage.text)) return;
    const above = index > 0 ? passages[index - 1] : undefined;
    const isFinished = !above || above.kind === 'heading' || /[.!?][^\p{L}\d]*$/u.test(above.text.slice(-END_LENGTH));
    const between = text.slice(above ? above.start + above.text.length : 0, passage.start);
    if (!isFinished || /[\p{L}\d]/u.test(between)) passages[index] = { ...passage, kind: 'item' };
  });
}

/** Makes a reader of a function that reads one section into an extract, at offsets in the text, and gives its end. */
export function sectionsBy(readSection: (text: string, start: number, into: Extract) => number): SectionReader {
  return (text, from) => {
    const sections: Section[] = [];
    for (let start = from; start < Math.min(text.length, from + BATCH_LENGTH);) {
      const found = emptyExtract();
      const section = emptySection(readSection(text, start, found) - start);
      // A footnote ends before the paragraph round it does.
      found.passages.sort((a, b) => a.start - b.start);
      append(section, found, -start);
      sections.push(section);
      start += section.length;
    }
    return sections;
  };
}

export function emptyExtract(): Extract {
  return { passages: [], fences: [], skipped: [], landmarks: [] };
}

export function emptySection(length: number): Section {
  return { passages: [], fences: [], skipped: [], landmarks: [], length };
}

/** Adds a part that stands at `offset` in the whole. */
export function append(whole: Extract, part: Extract, offset: number): void {
  for (const passage of part.passages) whole.passages.push(shiftPassage(passage, offset));
  for (const { tag, start, text, body, isSource } of part.fences) {
    whole.fences.push({ tag, start: start + offset, text, body, isSource });
  }
  for (const { kind, start, text } of part.landmarks) whole.landmarks.push({ kind, start: start + offset, text });
  for (const skipped of part.skipped) whole.skipped.push(shiftSpan(skipped, offset));
}
