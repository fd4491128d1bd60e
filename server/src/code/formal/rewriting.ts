import { isPunctuation } from '../syntax/lex/terminals';
import type { AlignedEdit } from './alignment';
import type { Notation, FormalToken, FormalWord } from './notation';

/** A word of the result, after the text that stood before it. A new word has no such gap. */
interface Placed extends FormalWord {
  readonly gap?: string;
}

/** Makes token changes in one text, keeping its spacing and comments wherever that reads back as the same tokens. */
export class Rewriter {
  private readonly words: readonly Placed[];
  private readonly tail: string;
  /** The text has white space between any two tokens, so new ones get it too. */
  private readonly isSpaced: boolean;

  constructor(
    private readonly notation: Notation,
    text: string,
    tokens: readonly FormalToken[],
  ) {
    this.words = tokens.map(({ terminal, start, end }, index) => ({
      terminal,
      text: start < end ? text.slice(start, end) : notation.example(terminal),
      gap: text.slice(tokens[index - 1]?.end ?? 0, start),
    }));
    this.tail = text.slice(tokens.at(-1)?.end ?? 0);
    this.isSpaced = this.words.slice(1).every(({ terminal, gap }) => gap !== '' || notation.isLayout(terminal));
  }

  rewrite(changes: readonly AlignedEdit[]): { tokens: string[]; text: string } {
    const { notation } = this;
    const words = this.changed(changes);
    const text = this.join(words.filter(({ terminal }) => !notation.isLayout(terminal)));
    const read = notation.read(text);
    const isFaithful =
      read.length === words.length && read.every(({ terminal }, at) => terminal === words[at].terminal);
    return { tokens: words.map((word) => word.text), text: isFaithful ? text : notation.spell(words) };
  }

  private changed(changes: readonly AlignedEdit[]): Placed[] {
    const words = [...this.words];
    for (const { at, removes, terminal } of changes.toReversed()) {
      const { gap = '' } = words[at] ?? {};
      if (terminal !== undefined) {
        const word = { terminal, text: this.notation.example(terminal), gap: removes ? gap : undefined };
        words.splice(at, Number(removes), word);
        continue;
      }
      words.splice(at, 1);
      // A comment or a line break before the deleted word stays.
      if (at < words.length && (at === 0 || /[^ \t]/.test(gap))) words[at] = { ...words[at], gap };
    }
    return words;
  }

  private join(words: readonly Placed[]): string {
    let text = '';
    words.forEach((word, index) => {
      const previous = words[index - 1];
      const isNewJoint = word.gap === undefined || (word.gap === '' && previous?.gap === undefined);
      text += (previous && isNewJoint ? this.gapBetween(previous, word) : (word.gap ?? '')) + word.text;
    });
    return text + this.tail;
  }

  private gapBetween(left: FormalWord, right: FormalWord): string {
    const { terminals } = this.notation;
    const areWords = [left, right].every(({ terminal }) => !isPunctuation(terminals.role(terminal)));
    const isTight = terminals.role(right.terminal) === 'separator';
    return areWords || (this.isSpaced && !isTight) ? ' ' : '';
  }
}
