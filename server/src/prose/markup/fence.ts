import { linesOf, type Line } from '../../core/lines';
import { detached } from '../../core/masks';
import type { Edit } from '../../core/problem';

/** A fenced block, from the start of its opening line. */
export interface Fence {
  readonly start: number;
  readonly text: string;
  /** The first word after the opening marks; empty when there is none. */
  readonly tag: string;
}

const OPENING = /(`{3,}|~{3,})[ \t]*\{?\.?([\w+#-]*)/;

export function fenceOf(source: string, start: number): Fence {
  const text = detached(source);
  return { start, text, tag: OPENING.exec(text)![2] };
}

/** The code in a fence, without the indentation and quote marks of its containers. Offsets count from the fence. */
export class FencedCode {
  readonly code: string;
  /** Where the opening marks end. */
  readonly tagOffset: number;
  /** What a new line needs in front of it to stay in the containers. */
  private readonly prefix: string;
  private readonly lineBreak: string;
  private readonly lines: { readonly inCode: number; readonly inFence: number }[] = [];

  constructor(fence: string) {
    const [opening, ...body] = linesOf(fence);
    const { index, 1: marks } = OPENING.exec(opening.text)!;
    this.tagOffset = index + marks.length;
    this.prefix = opening.text.slice(0, index).replace(/[^>\t]/g, ' ');
    this.lineBreak = fence.slice(opening.end, opening.next);
    if (
      body
        .at(-1)
        ?.text.replace(/^[\s>]*/, '')
        .startsWith(marks)
    ) {
      body.pop();
    }

    let inCode = 0;
    const texts = body.map((line) => {
      const inFence = line.start + this.prefixLength(line);
      this.lines.push({ inCode, inFence });
      inCode += line.end - inFence + 1;
      return fence.slice(inFence, line.end);
    });
    this.code = texts.join('\n');
  }

  offsetInFence(offset: number): number {
    const line = this.lines.findLast(({ inCode }) => inCode <= offset);
    return line ? line.inFence + offset - line.inCode : this.tagOffset;
  }

  editInFence({ start, end, text }: Edit): Edit {
    const indented = text.replaceAll('\n', this.lineBreak + this.prefix);
    return { start: this.offsetInFence(start), end: this.offsetInFence(end), text: indented };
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
