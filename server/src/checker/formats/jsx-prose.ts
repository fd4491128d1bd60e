import { jsxElementsIn } from '../../code';
import { FILL, MARKUP, STAND_IN, shiftPassage, type Passage, detached, type Span, type Work } from '../../core';
import { type Extract, type Extractor, loadPageReader, type PageReader } from '../../prose';
import type { SourceCode } from '../source-code';
import type { AsyncWork, CheckStage, StageRun } from '../stage';
import { SpanSet } from '../suppression/span-set';

const CLOSING_TAG = /<\/[\w>]|\/>/;
const UNMASKED = new RegExp(`[^${MARKUP}${FILL}${STAND_IN}]+`, 'g');

/** Adds the text of JSX elements to the comments and strings of a file. As a stage, it loads what that takes. */
export class JsxProseExtractor implements Extractor, CheckStage {
  readonly name = 'JSX';
  private read: PageReader | undefined;
  /** By the source of the last version's outermost elements. */
  private known = new Map<string, readonly Passage[]>();

  constructor(
    private readonly comments: Extractor,
    private readonly source: SourceCode,
  ) {}

  async *check({ text }: StageRun): AsyncWork<void> {
    if (this.read || !CLOSING_TAG.test(text)) return;
    await this.source.load(text);
    this.read = await loadPageReader();
    yield;
  }

  *extract(text: string, near?: Span): Work<Extract> {
    const extract = yield* this.comments.extract(text, near);
    if (!this.read || !CLOSING_TAG.test(text)) return extract;
    // The tree is not held across a yield, since an edit replaces it.
    const elements = jsxElementsIn(this.source.tree(text)!, text);
    const spans = elements.map(({ startIndex, endIndex }) => ({ start: startIndex, end: endIndex }));
    const known = new Map<string, readonly Passage[]>();
    const shown: Passage[] = [];
    for (const { start, end } of spans) {
      const source = detached(text.slice(start, end));
      known.set(source, this.known.get(source) ?? (yield* this.read(source, 'jsx')).passages);
      for (const passage of known.get(source)!) shown.push(shiftPassage(passage, start));
    }
    this.known = known;
    // The scanner takes quotes and slashes in the text for strings and comments.
    const words = new SpanSet(shown.flatMap(unmaskedSpans));
    const passages = [...shown, ...extract.passages.filter(({ start }) => !words.has(start))];
    return { ...extract, passages: passages.sort((a, b) => a.start - b.start) };
  }
}

function unmaskedSpans({ start, text }: Passage): Span[] {
  return Array.from(text.matchAll(UNMASKED), ({ index, 0: run }) => ({
    start: start + index,
    end: start + index + run.length,
  }));
}
