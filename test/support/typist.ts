import type { Document } from '../../server/src/checker/document';
import type { Finding } from '../../server/src/checker/finding';
import { ShownFindings } from '../../server/src/checker/typing/shown-findings';
import type { Edit } from '../../server/src/core/problem';

const PAIRS = { '(': ')', '[': ']', '{': '}', '"': '"' };

/** Types into a document as an editor would, and tells what a writer sees. */
export class Typist {
  shown: readonly Finding[] = [];
  private readonly findings = new ShownFindings();

  constructor(
    readonly document: Document,
    public cursor: number,
  ) {}

  /** The text that each finding marks. */
  get marked() {
    return this.shown.map(({ start, end }) => this.document.text.slice(start, end));
  }

  async look() {
    this.shown = this.findings.update(await this.document.finish(), this.document);
  }

  pause() {
    this.findings.rest();
    return this.look();
  }

  /** The edits of one message, each counted in the text that the one before it leaves. */
  change(...edits: Edit[]) {
    for (const edit of edits) {
      this.findings.edit(edit, this.document.text);
      this.document.edit(edit);
    }
    this.findings.endChange();
    return this.look();
  }

  /** Enter indents by itself. With `autoClose`, closers come with their openers and are typed over. */
  async type(text: string, { autoClose = false, afterKey = () => {} } = {}) {
    const closers: string[] = [];
    for (let at = 0; at < text.length; afterKey()) {
      const isOver = closers.length > 0 && text.startsWith(closers.at(-1)!, at);
      const key = isOver ? closers.pop()! : /\r?\n[ \t]*|[^]/uy.exec(text.slice(at))![0];
      const [start, opened] = [this.cursor, PAIRS[text[at - 1]]];
      let added = (autoClose && !isOver && PAIRS[key]) || '';
      if (added) closers.push(added);
      else if (!isOver && key.includes('\n') && opened && closers.at(-1) === opened) {
        const line = this.document.text.slice(this.document.text.lastIndexOf('\n', start - 1) + 1);
        added = `\n${/^[ \t]*/.exec(line)![0]}`;
        closers.push(added + closers.pop());
      }
      at += key.length;
      this.cursor += key.length;
      if (!isOver) await this.change({ start, end: start, text: key + added });
    }
  }

  /** Types a text, and gives for each key the findings shown after it that the finished text does not have. */
  async flicker(text: string, autoClose = false) {
    const identities = () => this.shown.map(({ rule }, index) => `${rule} ${this.marked[index]}`);
    const frames: { typed: string; shown: string[] }[] = [];
    const afterKey = () => {
      frames.push({ typed: this.document.text.slice(Math.max(0, this.cursor - 40), this.cursor), shown: identities() });
    };
    await this.type(text, { autoClose, afterKey });
    await this.pause();
    const lasting = identities();
    return frames.map(({ typed, shown }) => ({ typed, shown: shown.filter((found) => !lasting.includes(found)) }));
  }
}
