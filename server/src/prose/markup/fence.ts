import { linesOf, type Line, detached, FILL, MARKUP, type Edit, type Span, countBefore } from '../../core';
import { editsInSource } from './source-edits';

/** A block of code in a document, with the marks that set it off. */
export interface Fence {
  readonly start: number;
  /** What is not code within its body is masked as in a passage. */
  readonly text: string;
  /** The language that it names; empty when there is none. */
  readonly tag: string;
  /** Where the code lies in `text`. Absent for Markdown's fences, which start with their line and tell it themselves. */
  readonly body?: Span;
  /** It is a part of the program, as a component's script is, and not an example. */
  readonly isSource?: boolean;
}

const OPENING = /(`{3,}|~{3,})[ \t]*\{?\.?([\w+#-]*)/;
const UNMASKED = new RegExp(`[^${MARKUP}${FILL}]+|$`, 'g');

export function fenceOf(source: string, start: number): Fence {
  const text = detached(source);
  return { start, text, tag: OPENING.exec(text)![2] };
}

/** The fence that is `whole` of a text, and has its code at `body`. */
export function listingOf(text: string, whole: Span, body: Span, tag: string, mask = (code: string) => code): Fence {
  const [head, code, tail] = [
    text.slice(whole.start, body.start),
    text.slice(body.start, body.end),
    text.slice(body.end, whole.end),
  ];
  const inFence = { start: head.length, end: head.length + code.length };
  return { start: whole.start, text: detached(head + mask(code) + tail), tag, body: inFence };
}

/** The code in a fence, without the indentation and quote marks of its containers. Offsets count from the fence. */
export class FencedCode {
  readonly code: string;
  /** Where the opening marks end. */
  readonly tagOffset: number;
  /** What a new line needs in front of it to stay in the containers. */
  private readonly prefix: string;
  private readonly lineBreak: string;
  private readonly pieces: { readonly inCode: number; readonly inFence: number }[] = [];

  /** `hidingMark` opens a line that is compiled but not shown, and is not part of its code. */
  constructor(
    private readonly fence: Fence,
    hidingMark?: RegExp,
  ) {
    const { lines, prefix, tagOffset } = fence.body ? indentedLines(fence.text, fence.body) : fencedLines(fence.text);
    this.prefix = prefix;
    this.tagOffset = tagOffset;
    this.lineBreak = /\r\n?|\n/.exec(fence.text)?.[0] ?? '\n';

    let code = '';
    for (const line of lines) {
      let from = this.prefixLength(line);
      from += hidingMark?.exec(line.text.slice(from))?.[0].length ?? 0;
      for (const { index, 0: piece } of line.text.slice(from).matchAll(UNMASKED)) {
        this.pieces.push({ inCode: code.length, inFence: line.start + from + index });
        code += piece;
      }
      code += '\n';
    }
    this.code = code.slice(0, -1);
  }

  offsetInFence(offset: number): number {
    const piece = this.pieces[countBefore(this.pieces, ({ inCode }) => inCode <= offset) - 1];
    return piece ? piece.inFence + offset - piece.inCode : this.tagOffset;
  }

  editsInFence(edits: readonly Edit[]): Edit[] {
    const placed = edits.map(({ start, end, text }) => ({
      start: this.offsetInFence(start),
      end: this.offsetInFence(end),
      text: text.replaceAll('\n', this.lineBreak + this.prefix),
    }));
    return editsInSource(placed, this.fence);
  }

  private prefixLength({ text }: Line): number {
    let length = 0;
    for (const wanted of this.prefix) {
      if (wanted === '>') length = text.indexOf('>', length) + 1 || length;
      else if (text[length] === ' ' || text[length] === '\t') length++;
    }
    return length;
  }
}

interface CodeLines {
  readonly lines: readonly Line[];
  readonly prefix: string;
  readonly tagOffset: number;
}

function fencedLines(fence: string): CodeLines {
  const [opening, ...lines] = linesOf(fence);
  const { index, 1: marks } = OPENING.exec(opening.text)!;
  const last = lines.at(-1)?.text.replace(/^[\s>]*/, '');
  if (last?.startsWith(marks)) lines.pop();
  return { lines, prefix: opening.text.slice(0, index).replace(/[^>\t]/g, ' '), tagOffset: index + marks.length };
}

function indentedLines(fence: string, body: Span): CodeLines {
  const lines = [...linesOf(fence.slice(0, body.end), body.start)];
  const indents = lines.flatMap(({ text }) => /^[ \t]*(?=\S)/.exec(text)?.[0] ?? []);
  const prefix = indents.reduce((least, indent) => (indent.length < least.length ? indent : least), indents[0] ?? '');
  return { lines, prefix, tagOffset: body.start };
}
