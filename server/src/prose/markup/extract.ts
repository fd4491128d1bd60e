import { editBetween } from '../../core/edits';
import type { Skipped } from '../../core/limits';
import { shiftPassage, type Passage } from '../../core/passage';
import { shiftSpan } from '../../core/problem';
import type { Work } from '../../core/work';
import type { Fence } from './fence';

/** What there is to check in a text, each list in order. */
export interface Extract {
  readonly passages: Passage[];
  readonly fences: Fence[];
  readonly skipped: Skipped[];
}

/** Follows one document through its versions. */
export interface Extractor {
  extract(text: string): Work<Extract>;
}

/** Whole lines that read the same whatever precedes them. Its offsets count from its own start. */
export interface Section extends Extract {
  readonly length: number;
}

/** Reads one or more consecutive sections, the first of which starts at `from`. */
export type SectionReader = (text: string, from: number) => Section[];

/** An edit can join its section to the one before, and that one's end depends on a look at the next line. */
const SECTIONS_REREAD_BEFORE_EDIT = 2;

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
      for (const section of this.read(text, at)) {
        sections.push(section);
        at += section.length;
        while (index < old.length && oldStart + growth < at) oldStart += old[index++].length;
        if (oldStart > edit.end && oldStart + growth === at) return sections.concat(old.slice(index));
      }
    }
    return sections;
  }
}

export function emptyExtract(): Extract {
  return { passages: [], fences: [], skipped: [] };
}

export function emptySection(length: number): Section {
  return { passages: [], fences: [], skipped: [], length };
}

/** Adds a part that stands at `offset` in the whole. */
export function append(whole: Extract, part: Extract, offset: number): void {
  for (const passage of part.passages) whole.passages.push(shiftPassage(passage, offset));
  for (const { tag, start, text } of part.fences) whole.fences.push({ tag, start: start + offset, text });
  for (const skipped of part.skipped) whole.skipped.push(shiftSpan(skipped, offset));
}
