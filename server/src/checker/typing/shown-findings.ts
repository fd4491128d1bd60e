/**
 * Tells wrong from unfinished, from the edits and the text round the cursor.
 * It must not know the protocol or the time: the server says when the writer has paused.
 */
import { carried, type Edit, byPlace, intersect } from '../../core';
import type { Document } from '../document';
import type { Finding, Report } from '../finding';
import { Cursors } from './cursors';
import { OpenEnd, hasMarkup } from './open-end';

/**
 * The findings that a writer should see. While text is typed, those that more typing could resolve are held back, and
 * those that the unfinished text hides from the checker stay. At any other time they are the report's.
 */
export class ShownFindings {
  private readonly cursors = new Cursors();
  private isTyping = false;
  private shown: readonly Finding[] = [];
  /** A pause shows these too. */
  private held: readonly Finding[] = [];
  /** Until a whole report has been seen, a finding that is new to us need not be new to the text. */
  private knowsAll = false;

  /** What was last shown, at its place in the current text. */
  get last(): readonly Finding[] {
    return this.isTyping ? this.shown : [...this.shown, ...this.held].sort(byPlace);
  }

  /** `text` is that before the edit. */
  edit(edit: Edit, text: string): void {
    this.cursors.follow(edit, text);
    this.shown = this.shown.flatMap((finding) => carried(finding, edit));
    this.held = this.held.flatMap((finding) => carried(finding, edit));
  }

  /** To be called after the edits of one message. */
  endChange(): void {
    const hasMovedOn = !this.cursors.endChange();
    // What a pause has shown stays, but for the errors of code that is now being finished.
    const shows = (finding: Finding): boolean => hasMovedOn || (!this.isTyping && finding.category !== 'syntax');
    this.shown = [...this.shown, ...this.held.filter(shows)].sort(byPlace);
    this.held = this.held.filter((finding) => !shows(finding));
    this.isTyping = this.cursors.stretches.length > 0;
  }

  /** The writer has paused or saved. */
  rest(): void {
    this.isTyping = false;
  }

  /** Takes a report on the current text of `document`, and gives what to show, in the order of the text. */
  update({ findings, complete }: Report, document: Document | undefined): readonly Finding[] {
    if (this.isTyping && document) {
      this.sort(findings, complete, document);
      this.knowsAll ||= complete;
    } else {
      const wasHeld = among(this.held);
      this.held = findings.filter(wasHeld);
      this.shown = findings.filter((finding) => !wasHeld(finding));
      this.knowsAll = complete;
    }
    return this.last;
  }

  private sort(findings: readonly Finding[], isComplete: boolean, document: Document): void {
    const ends = this.cursors.stretches.map((typed) => new OpenEnd(document, typed));
    const wasShown = new Map(this.shown.map((finding) => [keyOf(finding), finding]));
    const couldResolve = (finding: Finding): boolean => ends.some((end) => end.couldResolve(finding));
    const waits = (finding: Finding): boolean =>
      couldResolve(finding) || (this.knowsAll && ends.some((end) => end.couldCause(finding)));
    const shown: Finding[] = [];
    const held: Finding[] = [];
    for (const finding of findings) {
      const old = wasShown.get(keyOf(finding));
      if (!old) (waits(finding) ? held : shown).push(finding);
      // The new repair of an old error may take in the unfinished code before it.
      else shown.push(finding.category === 'syntax' && couldResolve(finding) ? old : finding);
    }
    this.held = held;

    const isReported = among(findings);
    const hidden = this.shown.filter(
      (finding) =>
        !isReported(finding) &&
        !ends.some((end) => end.couldMend(finding)) &&
        !shown.some((other) => intersect(other, finding)) &&
        (!isComplete || this.mayBeHidden(finding, document)),
    );
    this.shown = [...shown, ...hidden].sort(byPlace);
  }

  /** In a source file that parses, a syntax error or a name that has gone was mended, from however far off. */
  private mayBeHidden({ category }: Finding, document: Document): boolean {
    if (category === 'spelling' || category === 'grammar' || hasMarkup(document)) return true;
    return this.held.some((held) => held.category === 'syntax') || document.hasParseErrors;
  }
}

function keyOf({ start, end, rule }: Finding): string {
  return `${start} ${end} ${rule}`;
}

function among(findings: readonly Finding[]): (finding: Finding) => boolean {
  const keys = new Set(findings.map(keyOf));
  return (finding) => keys.has(keyOf(finding));
}
