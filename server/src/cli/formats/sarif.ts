import { pathToFileURL } from 'node:url';
import { version } from '../../../../package.json';
import type { Finding, Severity } from '../../checker';
import { LineTable, type Span } from '../../core';
import type { Checked } from '../run/outcome';
import { type Format, type RuleLookup, messageWithFix, pathInProject } from './format';
import { toJson } from './json';
import { sarifMessage, sarifRule } from './sarif-rule';

const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', information: 'note', hint: 'note' };
const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** SARIF 2.1.0, for code scanning services. */
export function sarif(ruleOf: RuleLookup): Format {
  const ruleIds = new Set<string>();
  const results: object[] = [];
  return {
    file(checked) {
      const lines = new LineTable(checked.text);
      for (const finding of checked.findings) {
        ruleIds.add(finding.rule);
        results.push(resultOf(finding, { uri: uriOf(checked) }, lines));
      }
      return '';
    },
    end(_, { statistics } = {}) {
      const rules = [...ruleIds].map((id) => sarifRule(id, ruleOf(id)));
      const tool = { driver: { name: 'Emend', version, rules } };
      const run = {
        tool,
        columnKind: 'utf16CodeUnits',
        newlineSequences: ['\r\n', '\n', '\r'],
        results,
        properties: statistics && { statistics },
      };
      return toJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
    },
  };
}

function resultOf(finding: Finding, artifactLocation: { uri: string }, lines: LineTable): object {
  const regionOf = (span: Span): object => {
    const [start, end] = [lines.positionAt(span.start), lines.positionAt(span.end)];
    return { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
  };
  return {
    ruleId: finding.rule,
    level: LEVELS[finding.severity],
    message: sarifMessage(messageWithFix(finding)),
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(finding) } }],
    fixes: finding.fixes.map(({ title, edits }) => {
      const replacements = edits.map((edit) => ({
        deletedRegion: regionOf(edit),
        insertedContent: { text: edit.text },
      }));
      return { description: sarifMessage(title), artifactChanges: [{ artifactLocation, replacements }] };
    }),
  };
}

function uriOf(checked: Checked): string {
  const path = pathInProject(checked)?.split('/').map(encodeURIComponent).join('/');
  return path ?? pathToFileURL(checked.target.path).href;
}
