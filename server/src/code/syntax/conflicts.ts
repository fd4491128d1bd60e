import { applyEdits, lineFrom, type Edit, type Problem, type Span } from '../../core';
import type { CommentScanner } from '../comments/scanner';

/** From its first marker to the end of its last. */
export interface Conflict extends Span {
  /** The first of its two versions. */
  readonly ours: Span;
}

const OPENING = '<<<<<<<';
const MARKER = /^(?:(<{7,}|>{7,}|\|{7,})(?: .*)?|={7,}[ \t]*)$/gm;

/** Those that a merge has left. Markers inside a string are that string's own, as in the tests of a merge tool. */
export function conflictsIn(text: string, scanner: CommentScanner | undefined): Conflict[] {
  if (!text.includes(OPENING)) return [];
  const conflicts: Conflict[] = [];
  let open: { start: number; from: number; to?: number } | undefined;
  for (const { 0: marker, index } of text.matchAll(MARKER)) {
    const end = index + marker.length;
    if (marker[0] === '<') open ??= { start: index, from: end };
    else if (open && marker[0] !== '>') open.to ??= index;
    else if (open?.to !== undefined) {
      conflicts.push({ start: open.start, end, ours: { start: open.from, end: open.to } });
      open = undefined;
    }
  }
  let quoted = scanner?.next(text, 0);
  return conflicts.filter(({ start, end }) => {
    while (quoted && quoted.end <= start) quoted = scanner!.next(text, quoted.end);
    return !(quoted?.delimiter.kind === 'string' && quoted.start < start && end <= quoted.end);
  });
}

/** The text with the first version of each conflict, and spaces for the rest, so that offsets stay. */
export function withOurVersions(text: string, conflicts: readonly Conflict[]): string {
  const blank = (start: number, end: number): Edit => ({
    start,
    end,
    text: text.slice(start, end).replace(/./g, ' '),
  });
  return applyEdits(
    text,
    conflicts.flatMap(({ start, end, ours }) => [blank(start, ours.start), blank(ours.end, end)]),
  );
}

/** Only the writer can choose between the versions, so there is no fix. */
export function conflictProblem(text: string, { start }: Conflict): Problem {
  const message = 'This merge conflict is not resolved.';
  return { rule: 'syntax/conflict', category: 'syntax', message, start, end: lineFrom(text, start).end, fixes: [] };
}

export function touchesConflict(problem: Problem, conflicts: readonly Conflict[]): boolean {
  const spans = [problem, ...problem.fixes.flatMap(({ edits }) => edits)];
  return conflicts.some(({ start, end }) => spans.some((span) => span.start <= end && start <= span.end));
}
