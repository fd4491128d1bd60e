/** Code that is set off by marks of its own, which may hold blank lines and so reach across paragraphs. */
import {
  LineSearch,
  lineStartAt,
  asBreak,
  passagesIn,
  type Passage,
  type Span,
  countBefore,
  type Work,
} from '../../core';
import type { Extract, Extractor } from './extract';
import { matchAt } from './scanning';

const TAGS = 'pre|code|samp|script|style|textarea|programlisting|screen|syntaxhighlight|xmp';
const TEMPLATES = 'highlight|code(?:[-_]?block)?|sourcecode|prettify|mermaid|plantuml|katex|math|comment';

/** Each gives the pattern of its closing mark. */
const MARKS: readonly (readonly [opening: RegExp, closing: (name: string) => string])[] = [
  [new RegExp(`<(${TAGS})(?:\\s[^<>]{0,300})?(?<!/)>`, 'yi'), (name) => `</${name}>`],
  [new RegExp(`\\{%-? ?(${TEMPLATES})\\b`, 'y'), (name) => `\\{%-? ?end${name}\\b[^}]{0,9}\\}`],
  [new RegExp(`\\{\\{[<%] ?(${TEMPLATES})\\b`, 'y'), (name) => `\\{\\{[<%] ?/ ?${name}\\b[^}]{0,9}\\}\\}`],
  [/\\begin\{(verbatim|lstlisting|minted|code|alltt)\}/y, (name) => `\\\\end\\{${name}\\}`],
  [/#\+begin_(src|example)\b/iy, (name) => `#\\+end_${name}`],
  [/\{(code|noformat)(?::[^{}\r\n]{0,80})?\}/y, (name) => `\\{${name}\\}`],
];
/** Javadoc's, which end where their braces balance. */
const INLINE_TAG = /\{@(?:code|snippet|literal)\b/y;
/** AsciiDoc's. The same row under a title, or between blank lines, is a rule. */
const DELIMITER = /(?<=^|(?:^|[\r\n])(?:\[.{0,200}\]|\.\w.{0,200}|.{0,200}:|\+)?\r?\n)(-{4}|\.{4})\r?\n(?=[ \t]*\S)/y;
/** The first character of whatever may be one of those marks. */
const MARK_START = new RegExp(
  `<(?=${TAGS})|\\{(?=[%{@]|code|noformat)|\\\\(?=begin)|#(?=\\+begin)|^[-.](?=---|\\.\\.\\.)`,
  'gim',
);
const CONTEXT_LENGTH = 200;

/** Takes the listings out of what another extractor finds in a document. */
export class ListingFilter implements Extractor {
  private last: { readonly whole: Extract; readonly filtered: Extract } | undefined;
  private readonly markStarts = new LineSearch(markStartsIn);

  constructor(
    private readonly inner: Extractor,
    private readonly isPlainText: boolean,
  ) {}

  *extract(text: string): Work<Extract> {
    const whole = yield* this.inner.extract(text);
    if (whole === this.last?.whole) return this.last.filtered;
    const fences = whole.fences.map(({ start, text }) => ({ start, end: start + text.length }));
    const starts = this.markStarts.in(text);
    const listings = listingsIn(text, starts, fences);
    if (this.isPlainText) listings.push(...closedSpans(text, starts, fences, DELIMITER, delimiterLine));
    this.last = { whole, filtered: { ...whole, passages: withoutSpans(whole.passages, listings) } };
    return this.last.filtered;
  }
}

/** For a text that is read only once, such as a comment. */
export function withoutListings(passages: Passage[], text: string): Passage[] {
  return /[<{\\#]/.test(text) ? withoutSpans(passages, listingsIn(text, markStartsIn(text), [])) : passages;
}

function delimiterLine(marks: string): string {
  return `(?<=[\\r\\n])[${marks[0]}]{4}(?![^\\r\\n])`;
}

function markStartsIn(text: string): Span[] {
  return Array.from(text.matchAll(MARK_START), ({ index }) => ({ start: index, end: index + 1 }));
}

function matchesAt(starts: readonly Span[], text: string, mark: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  for (const { start } of starts) {
    const match = matchAt(mark, text, start);
    if (match) matches.push(match);
  }
  return matches;
}

function listingsIn(text: string, starts: readonly Span[], fences: readonly Span[]): Span[] {
  const closed = MARKS.flatMap(([opening, closing]) => closedSpans(text, starts, fences, opening, closing));
  return [...closed, ...inlineTags(text, starts)];
}

/** A mark that is never closed, or is itself shown as code, opens nothing. */
function closedSpans(
  text: string,
  starts: readonly Span[],
  fences: readonly Span[],
  opening: RegExp,
  closing: (name: string) => string,
): Span[] {
  const spans: Span[] = [];
  const unclosed = new Set<string>();
  for (const { index: start, 0: mark, 1: name } of matchesAt(starts, text, opening)) {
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

function inlineTags(text: string, starts: readonly Span[]): Span[] {
  const spans: Span[] = [];
  for (const { index: start } of matchesAt(starts, text, INLINE_TAG)) {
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
  const masked = new Map<number, string>();
  for (const { start, end } of spans) {
    const first = countBefore(passages, (passage) => passage.start + passage.text.length <= start);
    for (let at = first; at < passages.length && passages[at].start < end; at++) {
      const passage = passages[at];
      const [from, to] = [Math.max(0, start - passage.start), end - passage.start];
      const inside = passage.text.slice(from, to);
      if (!/\p{L}/u.test(inside)) continue;
      const text = masked.get(at) ?? passage.text;
      masked.set(at, text.slice(0, from) + asBreak(inside) + text.slice(to));
    }
  }
  if (masked.size === 0) return passages;
  const kept: Passage[] = [];
  passages.forEach((passage, at) => {
    const text = masked.get(at);
    if (text === undefined) kept.push(passage);
    else for (const part of passagesIn(text, passage.kind, passage.start)) kept.push(part);
  });
  return kept;
}
