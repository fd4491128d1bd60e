/** No editor tells a server where the cursor is, so that is read from the edits. */
import type { Edit, Span } from '../../core';

/** What an editor puts in for one key, with the cursor inside: a pair, or an empty line between a pair. */
const AUTO_CLOSED = /(?<=\()\)$|(?<=\[)\]$|(?<=\{)\}$|(?<=(["'`]))\1$|(?<=\n[ \t]*)\r?\n[ \t]*$| \*\/$/;
/** What a writer passes without an edit, by typing over it. */
const CLOSERS = /^[\s)\]}>"'`;,]*$/;

/** Several lines that hold more characters than this were not typed since the last message. */
const MAX_TYPED_AT_ONCE = 20;
/** Edits in more places than this at once are a formatter's or a replacement's. */
const MAX_CURSORS = 20;

/** The stretches of text being typed. Each ends at a cursor, and starts where the writing there began. */
export class Cursors {
  private typed: (Span & { readonly isActive: boolean })[] = [];
  private isTyping = true;
  private goesOn = false;

  get stretches(): readonly Span[] {
    return this.typed;
  }

  /** `text` is that before the edit. */
  follow(edit: Edit, text: string): void {
    this.isTyping &&= !isPaste(edit) && this.typed.length <= 2 * MAX_CURSORS;
    if (!this.isTyping) return;
    const growth = edit.text.length - (edit.end - edit.start);
    const moved = (offset: number): number => (offset >= edit.end ? offset + growth : Math.min(offset, edit.start));
    const nearest = this.typed.findLast(({ end }) => isBeside(edit, end, text));
    this.goesOn ||= nearest?.isActive === false;
    const start = Math.min(edit.start, nearest?.start ?? Infinity);
    const end = edit.start + (AUTO_CLOSED.exec(edit.text)?.index ?? edit.text.length);
    this.typed = this.typed
      .filter((other) => other !== nearest)
      .map((other) => ({ ...other, start: moved(other.start), end: moved(other.end) }))
      .concat({ start, end, isActive: true });
  }

  /** Ends the edits of one message. Returns whether they go on from where the last ones stopped. */
  endChange(): boolean {
    const goesOn = this.goesOn && this.isTyping;
    const active = this.isTyping ? this.typed.filter(({ isActive }) => isActive) : [];
    this.typed = active.length <= MAX_CURSORS ? active.map((stretch) => ({ ...stretch, isActive: false })) : [];
    this.isTyping = true;
    this.goesOn = false;
    return goesOn;
  }
}

function isPaste({ text }: Edit): boolean {
  return /[\r\n]/.test(text) && text.replace(/\s+/g, '').length > MAX_TYPED_AT_ONCE;
}

function isBeside({ start, end }: Edit, cursor: number, text: string): boolean {
  const between = cursor <= end ? text.slice(cursor, start) : text.slice(end, cursor);
  return !/[\r\n]/.test(between) || (cursor <= start && CLOSERS.test(between));
}
