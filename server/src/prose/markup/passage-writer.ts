import { asBreak, passagesIn, FILL, MARKUP, STAND_IN, type Passage, type PassageKind } from '../../core';

/** A formula or a figure on a line of its own, with a new sentence after it. */
const DISPLAY = new RegExp(
  `${STAND_IN}(?<=(?:^|[\\r\\n][ \\t${MARKUP}]{0,200}).)${FILL}*(?=[ \\t${MARKUP}]*[\\r\\n][\\s${MARKUP}]*\\p{Lu})`,
  'gu',
);

/** Builds passages from the pieces of a source that are shown, in order. Whatever lies between them is markup. */
export class PassageWriter {
  private start = 0;
  private text = '';

  constructor(
    private readonly into: Passage[],
    private kind: PassageKind = 'paragraph',
  ) {}

  write(offset: number, masked: string): void {
    if (this.text === '') this.start = offset;
    this.text = this.text.padEnd(offset - this.start, MARKUP) + masked;
  }

  /** One character, or a stand-in, for the source from `start` to `end`. */
  show(start: number, end: number, character = STAND_IN): void {
    this.write(start, character.padEnd(end - start, FILL));
  }

  /** Ends the passage. Those after it are of the kind `next`. */
  end(next = this.kind): void {
    const masked = this.text.replace(DISPLAY, (display) => STAND_IN + asBreak(display.slice(1)));
    for (const passage of passagesIn(masked, this.kind, this.start)) this.into.push(passage);
    this.text = '';
    this.kind = next;
  }
}
