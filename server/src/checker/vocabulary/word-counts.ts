import { editBetween, detached, WORD_PART, type Work } from '../../core';

/** A word used this often is meant, whatever the word list says. */
const FAMILIAR_USES = 3;
const STEP_LENGTH = 50_000;
const LETTER = /[\p{L}\p{M}]/u;

/** How often a text uses each word, in its prose, its code and its identifiers alike. */
export class WordCounts {
  private text = '';
  private readonly counts = new Map<string, number>();

  /** Counts again only the words that differ from the last version. */
  update(text: string): this {
    const old = this.text;
    if (text === old) return this;
    let { start, end } = editBetween(old, text);
    while (start > 0 && LETTER.test(old[start - 1])) start--;
    while (end < old.length && LETTER.test(old[end])) end++;
    this.count(old.slice(start, end), -1);
    this.count(text.slice(start, end + text.length - old.length), 1);
    this.text = text;
    return this;
  }

  /** The same, in steps if the text is long and new. */
  *updating(text: string): Work<void> {
    if (this.text === '') {
      for (let end = STEP_LENGTH; end < text.length; end += STEP_LENGTH) yield void this.update(text.slice(0, end));
    }
    this.update(text);
  }

  /** `word` is in lower case. */
  has(word: string): boolean {
    return this.counts.has(word);
  }

  isFamiliar(word: string): boolean {
    return (this.counts.get(word) ?? 0) >= FAMILIAR_USES;
  }

  familiarWords(): string[] {
    return [...this.counts.keys()].filter((word) => this.isFamiliar(word));
  }

  private count(text: string, step: number): void {
    for (const part of text.match(WORD_PART) ?? []) {
      const word = part.toLowerCase().normalize();
      const before = this.counts.get(word);
      if (before === undefined) this.counts.set(detached(word), step);
      else if (before + step === 0) this.counts.delete(word);
      else this.counts.set(word, before + step);
    }
  }
}
