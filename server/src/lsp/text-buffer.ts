import type { Position, Range, TextDocumentContentChangeEvent } from 'vscode-languageserver/node';
import { editBetween, LineTable, type Edit, type Span } from '../core';

/** How many units of each encoding a text takes. */
const WIDTHS = {
  'utf-8': (text: string) => Buffer.byteLength(text),
  'utf-16': (text: string) => text.length,
  'utf-32': (text: string) => text.replace(/[^\0-\uFFFF]/gu, '.').length,
};

export type PositionEncoding = keyof typeof WIDTHS;

export function isPositionEncoding(name: string): name is PositionEncoding {
  return Object.hasOwn(WIDTHS, name);
}

const BYTE_ORDER_MARK = '\uFEFF';

/**
 * The text of an open document, and the map between the editor's positions and our offsets. A byte-order mark
 * counts in positions, if the editor sent one, but is not part of `text`.
 */
export class TextBuffer {
  text = '';
  private markWidth = 0;
  private readonly lines = new LineTable('');
  /** The last position worked out. Going on from it keeps many findings on one long line linear. */
  private last = { line: -1, offset: 0, character: 0 };

  constructor(
    text: string,
    private readonly encoding: PositionEncoding,
  ) {
    this.apply({ text });
  }

  /** Returns the change as an edit of the text before it. */
  apply(change: TextDocumentContentChangeEvent): Edit {
    const edit = 'range' in change && change.range ? this.partEdit(change) : this.wholeEdit(change.text);
    this.text = this.text.slice(0, edit.start) + edit.text + this.text.slice(edit.end);
    this.lines.edit(edit, this.text);
    this.last.line = -1;
    return edit;
  }

  /** A position past the end of its line, or of the text, means that end. */
  offsetAt({ line, character }: Position): number {
    if (line >= this.lines.count) return this.text.length;
    const { start, end } = this.lineSpan(Math.max(0, line));
    let left = Math.max(0, character - (line === 0 ? this.markWidth : 0));
    if (this.encoding === 'utf-16') return Math.min(start + left, end);
    let offset = start;
    for (const codePoint of this.text.slice(start, end)) {
      left -= WIDTHS[this.encoding](codePoint);
      if (left < 0) break;
      offset += codePoint.length;
    }
    return offset;
  }

  positionAt(anyOffset: number): Position {
    const line = this.lines.positionAt(anyOffset).line - 1;
    const { start, end } = this.lineSpan(line);
    const offset = Math.min(anyOffset, end);
    const lineStart = { offset: start, character: line === 0 ? this.markWidth : 0 };
    const from = this.last.line === line && this.last.offset <= offset ? this.last : lineStart;
    const character = from.character + WIDTHS[this.encoding](this.text.slice(from.offset, offset));
    this.last = { line, offset, character };
    return { line, character };
  }

  spanOf({ start, end }: Range): Span {
    const offsets = [this.offsetAt(start), this.offsetAt(end)];
    return { start: Math.min(...offsets), end: Math.max(...offsets) };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  /** Without its line break. */
  lineSpan(line: number): Span {
    const { length } = this.text;
    return line >= 0 && line < this.lines.count ? this.lines.spanOf(line + 1) : { start: length, end: length };
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  private partEdit({ range, text }: { range: Range; text: string }): Edit {
    const span = this.spanOf(range);
    const { start, end } = range;
    const replacesMark = start.line === 0 && start.character === 0 && (end.line > 0 || end.character > 0);
    return { ...span, text: replacesMark ? this.withoutMark(text) : text };
  }

  private wholeEdit(text: string): Edit {
    return editBetween(this.text, this.withoutMark(text));
  }

  private withoutMark(text: string): string {
    const marked = text.startsWith(BYTE_ORDER_MARK);
    this.markWidth = marked ? WIDTHS[this.encoding](BYTE_ORDER_MARK) : 0;
    return marked ? text.slice(1) : text;
  }
}
