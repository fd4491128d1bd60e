/** The VS Code client shares this file, so it imports no code but `protocol`. */
import type { Diagnostic, Position, Range } from 'vscode-languageserver/node';
import { type DiagnosticData, SOURCE } from './protocol';

const ERROR = 1;
const HINT = 4;

/** Whether another source's diagnostic already marks the mistake that one of ours does. */
export function marksSameMistake(other: Diagnostic, ours: Diagnostic): boolean {
  // A hint has no squiggle, and a diagnostic of ours without a rule is a note.
  if (other.source === SOURCE || other.severity === HINT || typeof ours.code !== 'string') return false;
  const { start, end } = other.range;
  if (isBeside(start, ours.range.start) && isBeside(end, ours.range.end) && overlap(other.range, ours.range)) {
    return true;
  }
  if ((other.severity ?? ERROR) !== ERROR) return false;
  if (ours.code.startsWith('symbol/')) return start.line === end.line && overlap(other.range, ours.range);
  if (!ours.code.startsWith('syntax/')) return false;
  // We mark where the repair goes. A compiler marks where its parser stopped, which may be many lines on.
  const data: DiagnosticData | undefined = ours.data;
  return start.line === data?.failureLine || (ours.range.start.line <= start.line && start.line <= ours.range.end.line);
}

/** One may take in the quotes round a path, and the other not. */
function isBeside(a: Position, b: Position): boolean {
  return a.line === b.line && Math.abs(a.character - b.character) <= 1;
}

function overlap(a: Range, b: Range): boolean {
  return isBefore(a.start, b.end) && isBefore(b.start, a.end);
}

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.character < b.character);
}
