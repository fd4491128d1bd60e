import { carried, type Skipped, type Edit, type Problem, type Span, shiftSpan } from '../core';

/** What one stage found in a document, carried across edits until the stage runs again. */
export class StageResults {
  /** As the stage reported them. */
  fresh: Problem[] = [];
  /** Those that have been through the guard and past suppression, which neither may see twice. */
  vetted: Problem[] = [];
  skipped: Skipped[] = [];

  edit(edit: Edit): void {
    const growth = edit.text.length - (edit.end - edit.start);
    this.fresh = this.fresh.flatMap((problem) => carried(problem, edit));
    this.vetted = this.vetted.flatMap((problem) => carried(problem, edit));
    this.skipped = this.skipped.map((part) => (part.start > edit.end ? shiftSpan(part, growth) : part));
  }

  keepProblems(old: StageResults, stands: (span: Span) => boolean): void {
    for (const problem of old.fresh) if (stands(problem)) this.fresh.push(problem);
    for (const problem of old.vetted) if (stands(problem)) this.vetted.push(problem);
  }

  keepSkipped(old: StageResults, stands: (span: Span) => boolean): void {
    for (const part of old.skipped) if (stands(part)) this.skipped.push(part);
  }
}
