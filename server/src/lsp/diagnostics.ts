import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver/node';
import type { Finding, Note, Severity, SettingsFault } from '../checker';
import type { OpenDocument } from './open-document';
import { type DiagnosticData, SOURCE } from './protocol';
import type { TextBuffer } from './text-buffer';

/** Every report is sent whole, on each keystroke, and editors stall on longer ones. */
const MAX_DIAGNOSTICS = 2000;

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** `faults` are those of the settings file that the document is, if it is one. */
export function documentDiagnostics(document: OpenDocument, faults: readonly SettingsFault[]): Diagnostic[] {
  const { buffer } = document;
  const { findings, notes } = document.shown;
  const shown = nearest(findings, document.editedAt);
  const cut = `Showing ${shown.length} of ${findings.length} findings: those nearest to the last edit.`;
  // A syntax finding says the same as a broken file's fault, and comes with a repair.
  const isBroken = faults.length > 0 && findings.some(({ category }) => category === 'syntax');
  return [
    ...shown.map((finding) => findingDiagnostic(finding, document)),
    ...notes.slice(0, MAX_DIAGNOSTICS).map((note) => noteDiagnostic(note, buffer)),
    ...(shown.length < findings.length ? [noteDiagnostic({ start: 0, message: cut }, buffer)] : []),
    ...(isBroken ? [] : faults.map((fault) => ({ ...faultDiagnostic(fault), range: buffer.rangeOf(fault) }))),
  ];
}

export function findingDiagnostic(finding: Finding, { buffer, checked }: OpenDocument): Diagnostic {
  const { severity, rule, category, message } = finding;
  const range = buffer.rangeOf(finding);
  const certainAt = category === 'syntax' ? checked?.certainAt(finding) : undefined;
  const data: DiagnosticData | undefined = certainAt
    ? { failureLine: buffer.positionAt(certainAt - 1).line }
    : undefined;
  return { range, severity: SEVERITIES[severity], code: rule, source: SOURCE, message, data };
}

export function faultDiagnostic(fault: SettingsFault): Diagnostic {
  const { line, column, endLine, endColumn, severity, message } = fault;
  const start = { line: line - 1, character: column - 1 };
  const end = { line: endLine - 1, character: endColumn - 1 };
  return { range: { start, end }, severity: SEVERITIES[severity], source: SOURCE, message };
}

/** A note marks only the start of what was skipped, which may be megabytes. */
function noteDiagnostic({ start, message }: Pick<Note, 'start' | 'message'>, buffer: TextBuffer): Diagnostic {
  const range = buffer.rangeOf({ start, end: start });
  return { range, severity: DiagnosticSeverity.Information, source: SOURCE, message };
}

function nearest(findings: readonly Finding[], offset: number): readonly Finding[] {
  if (findings.length <= MAX_DIAGNOSTICS) return findings;
  const middle = findings.findLastIndex(({ start }) => start <= offset);
  const first = Math.max(0, Math.min(middle - MAX_DIAGNOSTICS / 2, findings.length - MAX_DIAGNOSTICS));
  return findings.slice(first, first + MAX_DIAGNOSTICS);
}
