import { type Skipped, type LineTable, MAX_FIXES, type Problem, byPlace } from '../core';
import type { Finding, Note, Report } from './finding';
import { isEnabled, severityOf, type Settings } from './settings/settings';

/** `problems` come in order of precedence: of two whose first fixes overlap, the earlier stays. */
export function toReport(
  lines: LineTable,
  settings: Settings,
  problems: readonly Problem[],
  skipped: readonly Skipped[],
  complete: boolean,
): Report {
  const wanted = problems.filter((problem) => isWanted(problem, settings));
  const kept = withoutOverlaps(wanted).sort(byPlace);
  const notes = skipped.toSorted(byPlace).map((part): Note => ({ ...part, ...lines.positionAt(part.start) }));
  return { findings: toFindings(lines, kept, settings), notes, complete };
}

/** Engines see to the rules that are off by default, so here only the user's own switches count. */
function isWanted({ rule, category, message }: Problem, settings: Settings): boolean {
  return isEnabled(settings, { id: rule, category, explanation: message, enabledByDefault: true });
}

function withoutOverlaps(problems: readonly Problem[]): Problem[] {
  const edits = problems.flatMap((problem, rank) =>
    (problem.fixes[0]?.edits ?? []).map(({ start, end }) => ({ start, end, rank })),
  );
  const dropped = new Set<number>();
  let last: (typeof edits)[number] | undefined;
  for (const edit of edits.sort(byPlace)) {
    if (dropped.has(edit.rank)) continue;
    if (last && edit.start < last.end && edit.rank !== last.rank) dropped.add(Math.max(edit.rank, last.rank));
    if (!dropped.has(edit.rank)) last = edit;
  }
  return problems.filter((_, rank) => !dropped.has(rank));
}

function toFindings(lines: LineTable, problems: readonly Problem[], settings: Settings): Finding[] {
  return problems.map(({ rule, category, message, confidence, start, end, cell, fixes }) => ({
    rule,
    category,
    severity: severityOf(settings, { rule, category, confidence }),
    message,
    ...(confidence !== undefined && { confidence: Math.round(1000 * confidence) / 1000 }),
    start,
    end,
    ...lines.positionAt(start),
    ...(cell && { cell }),
    fixes: fixes.slice(0, MAX_FIXES),
  }));
}
