import type { Finding, Severity } from '../../checker';
import { LineTable } from '../../core';
import { printable } from '../terminal';
import { type Format, messageWithFix, pathInProject } from './format';

const COMMANDS: Record<Severity, string> = {
  error: 'error',
  warning: 'warning',
  information: 'notice',
  hint: 'notice',
};

/** Workflow commands, which GitHub Actions shows as annotations. */
export function github(): Format {
  return {
    file(checked) {
      if (checked.findings.length === 0) return '';
      const lines = new LineTable(checked.text);
      const file = pathInProject(checked) ?? checked.target.name;
      return checked.findings.map((finding) => annotation(file, finding, lines)).join('\n');
    },
    end: (_, { statistics } = {}) => statistics?.tables() ?? '',
  };
}

function annotation(file: string, finding: Finding, lines: LineTable): string {
  const end = lines.positionAt(finding.end);
  // GitHub takes columns only within one line.
  const columns = end.line === finding.line ? { col: finding.column, endColumn: end.column } : {};
  const properties = Object.entries({ file, line: finding.line, endLine: end.line, ...columns, title: finding.rule });
  const written = properties.map(([name, value]) => `${name}=${escaped(String(value), /[%\r\n:,]/g)}`);
  return `::${COMMANDS[finding.severity]} ${written.join(',')}::${escaped(messageWithFix(finding), /[%\r\n]/g)}`;
}

function escaped(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}
