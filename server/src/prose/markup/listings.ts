/** Code that is set off by marks of its own, which may hold blank lines and so reach across paragraphs. */
import { lineStartAt } from '../../core/lines';
import { asBreak, passagesIn } from '../../core/masks';
import type { Passage } from '../../core/passage';
import type { Span } from '../../core/problem';
import { countBefore } from '../../core/search';
import type { Work } from '../../core/work';
import type { Extract, Extractor } from './extract';

const TAGS = 'pre|code|samp|script|style|textarea|programlisting|screen|syntaxhighlight|xmp';
const TEMPLATES = 'highlight|code(?:[-_]?block)?|sourcecode|prettify|mermaid|plantuml|katex|math|comment';

/** Each gives the pattern of its closing mark. */
const MARKS: readonly (readonly [opening: RegExp, closing: (name: string) => string])[] = [
  [new RegExp(`<(${TAGS})(?:\\s[^<>]{0,300})?(?<!/)>`, 'gi'), (name) => `</${name}>`],
  [new RegExp(`\\{%-? ?(${TEMPLATES})\\b`, 'g'), (name) => `\\{%-? ?end${name}\\b[^}]{0,9}\\}`],
  [new RegExp(`\\{\\{[<%] ?(${TEMPLATES})\\b`, 'g'), (name) => `\\{\\{[<%] ?/ ?${name}\\b[^}]{0,9}\\}\\}`],
  [/\\begin\{(verbatim|lstlisting|minted|code|alltt)\}/g, (name) => `\\\\end\\{${name}\\}`],
  [/#\+begin_(src|example)\b/gi, (name) => `#\\+end_${name}`],
  [/\{(code|noformat)(?::[^{}\r\n]{0,80})?\}/g, (name) => `\\{${name}\\}`],
];
/** Javadoc's, which end where their braces balance. */
const INLINE_TAG = /\{@(?:code|snippet|literal)\b/g;
/** AsciiDoc's. The same row under a title, or between blank lines, is a rule. */
const DELIMITER = /(?<=^|(?:^|[\r\n])(?:\[.{0,200}\]|\.\w.{0,200}|.{0,200}:|\+)?\r?\n)(-{4}|\.{4})\r?\n(?=[ \t]*\S)/g;
const CONTEXT_LENGTH = 200;

/** Takes the listings out of what another extractor finds in a document. */
export class ListingFilter implements Extractor {
  private last: { readonly whole: Extract; readonly filtered: Extract } | undefined;

  constructor(
    private readonly inner: Extractor,
    private readonly isPlainText: boolean,
  ) {}

  *extract(text: string): Work<Extract> {
    const whole = yield* this.inner.extract(text);
    if (whole === this.last?.whole) return this.last.filtered;
    const fences = whole.fences.map(({ start, text }) => ({ start, end: start + text.length }));
    const listings = listingsIn(text, fences);
    if (this.isPlainText) listings.push(...closedSpans(text, fences, DELIMITER, delimiterLine));
    this.last = { whole, filtered: { ...whole, passages: withoutSpans(whole.passages, listings) } };
    return this.last.filtered;
  }
}

/** For a text that is read only once, such as a comment. */
export function withoutListings(passages: Passage[], text: string): Passage[] {
  return /[<{\\#]/.test(text) ? withoutSpans(passages, listingsIn(text, [])) : passages;
}

function delimiterLine(marks: string): string {
  return `(?<=[\\r\\n])[${marks[0]}]{4}(?![^\\r\\n])`;
}

function listingsIn(text: string, fences: readonly Span[]): Span[] {
  return [...MARKS.flatMap(([opening, closing]) => closedSpans(text, fences, opening, closing)), ...inlineTags(text)];
}

/** A mark that is never closed, or is itself shown as code, opens nothing. */
function closedSpans(
  text: string,
  fences: readonly Span[],
  opening: RegExp,
  closing: (name: string) => string,
): Span[] {
  const spans: Span[] = [];
  const unclosed = new Set<string>();
  for (const { index: start, 0: mark, 1: name } of text.matchAll(opening)) {
    if (start < (spans.at(-1)?.end ?? 0) || unclosed.has(name) || isShownAsCode(text, start, fences)) continue;
    const closer = new RegExp(closing(name), 'gi');
    closer.lastIndex = start + mark.length;
    if (closer.test(text)) spans.push({ start, end: closer.lastIndex });
    else unclosed.add(name);
  }
  return spans;
}

function isShownAsCode(text: string, offset: number, fences: readonly Span[]): boolean {
  const fence = fences[countBefore(fences, ({ end }) => end <= offset)];
  const near = text.slice(Math.max(0, offset - CONTEXT_LENGTH), offset);
  const ticks = near.slice(lineStartAt(near, near.length)).match(/`+/g)?.length ?? 0;
  return (fence !== undefined && fence.start <= offset) || ticks % 2 === 1;
}

function inlineTags(text: string): Span[] {
  const spans: Span[] = [];
  for (const { index: start } of text.matchAll(INLINE_TAG)) {
    if (start < (spans.at(-1)?.end ?? 0)) continue;
    let end = start + 1;
    for (let depth = 1; depth > 0; end++) {
      if (end === text.length) return spans;
      if (text[end] === '{') depth++;
      else if (text[end] === '}') depth--;
    }
    spans.push({ start, end });
  }
  return spans;
}

/** A listing that already stands as one word of its sentence is left so. */
function withoutSpans(passages: Passage[], spans: readonly Span[]): Passage[] {
  if (spans.length === 0) return passages;
  const masked = new Map<Passage, string>();
  for (const { start, end } of spans) {
    const first = countBefore(passages, (passage) => passage.start + passage.text.length <= start);
    for (let at = first; at < passages.length && passages[at].start < end; at++) {
      const passage = passages[at];
      const [from, to] = [Math.max(0, start - passage.start), end - passage.start];
      const inside = passage.text.slice(from, to);
      if (!/\p{L}/u.test(inside)) continue;
      const text = masked.get(passage) ?? passage.text;
      masked.set(passage, text.slice(0, from) + asBreak(inside) + text.slice(to));
    }
  }
  return passages.flatMap((passage) =>
    masked.has(passage) ? passagesIn(masked.get(passage)!, passage.kind, passage.start) : passage,
  );
}
