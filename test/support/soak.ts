import { seededRandom } from '../../server/src/core/random';
import { type ClientDocument, LspClient } from './lsp-client';

export interface Sample {
  readonly language: string;
  readonly text: string;
}

/** What typing leaves behind, and what is hard on positions and lexers. */
const PIECES = [
  ...'e t s a n x _ . , : ; ( ) [ ] { } " \' ` * # // - = é 😀'.split(' '),
  ...[' ', ' ', '\t', '\n', '\n', '\r\n', '\n\n', '\n```\n', ' teh ', ' a apple ', ' they is ', 'reutrn '],
];
const MOST_OPEN = 8;
const SHARE = { opens: 0.02, closes: 0.02, undoes: 0.45, pastes: 0.03, switches: 0.05, menus: 0.2 };

/** Random edits, opens and closes over the protocol. Most edits come while a check is still under way. */
export class Soak {
  private readonly random: () => number;
  private readonly open: { document: ClientDocument; language: string; undo: (() => void)[] }[] = [];
  private opened = 0;
  private focus = 0;

  /** `waits` is the share of edits whose diagnostics are awaited. */
  constructor(
    private readonly client: LspClient,
    private readonly samples: readonly Sample[],
    private readonly waits: number,
    seed: number,
  ) {
    this.random = seededRandom(seed);
  }

  async run(steps: number): Promise<void> {
    for (let step = 0; step < steps; step++) {
      if (this.open.length === 0 || (this.open.length < MOST_OPEN && this.chance(SHARE.opens))) this.openOne();
      else if (this.chance(SHARE.closes)) this.open.splice(this.below(this.open.length), 1)[0].document.close();
      else await this.editOne();
    }
    await Promise.all(this.open.map(({ document }) => document.settled()));
  }

  /** For each open document: what the soaked server last pushed, and what a new server says of the same text. */
  async compareWithFreshCheck() {
    const fresh = await LspClient.start();
    const pairs = [];
    for (const { document, language } of this.open) {
      await document.settled();
      const copy = fresh.open(document.uri, language, document.text);
      pairs.push({ text: document.text, soaked: await document.diagnostics(), fresh: await copy.settled() });
    }
    await fresh.stop();
    return pairs;
  }

  private openOne(): void {
    const { language, text } = this.samples[this.opened % this.samples.length];
    this.open.push({ document: this.client.open(`untitled:${this.opened++}`, language, text), language, undo: [] });
  }

  private async editOne(): Promise<void> {
    if (this.chance(SHARE.switches)) this.focus = this.below(MOST_OPEN);
    const { document, undo } = this.open[this.focus % this.open.length];
    const { text } = document;
    const start = this.boundary(text, this.below(text.length + 1));
    if (undo.length > 0 && this.chance(SHARE.undoes)) {
      undo.pop()!();
    } else {
      const end = this.boundary(text, start + (this.chance(0.6) ? 0 : this.below(6)));
      const from = this.boundary(text, this.below(text.length));
      const pasted = text.slice(from, this.boundary(text, from + this.below(200)));
      const typed = this.chance(SHARE.pastes) ? pasted : this.chance(0.8) ? PIECES[this.below(PIECES.length)] : '';
      document.edit(start, end, typed);
      undo.push(() => document.edit(start, start + typed.length, text.slice(start, end)));
    }
    if (!this.chance(this.waits)) return;
    await document.pulled();
    if (this.chance(SHARE.menus)) await document.actionsAt(0, start);
  }

  /** No editor puts its cursor inside a CRLF or a surrogate pair. */
  private boundary(text: string, offset: number): number {
    const splits = /^(\r\n|[\uD800-\uDBFF][\uDC00-\uDFFF])$/.test(text.slice(Math.max(0, offset - 1), offset + 1));
    return Math.min(text.length, splits ? offset + 1 : offset);
  }

  private below(limit: number): number {
    return Math.floor(this.random() * limit);
  }

  private chance(share: number): boolean {
    return this.random() < share;
  }
}
