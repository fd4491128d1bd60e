import type { Finding } from '../../checker';
import { UNPRINTABLE } from '../terminal';
import type { Format } from './format';

export function json(): Format {
  const files: object[] = [];
  return {
    file({ target, findings, notes }) {
      files.push({ path: target.name, findings: findings.map(published), notes: notes.length > 0 ? notes : undefined });
      return '';
    },
    end: (unchecked, { known, statistics } = {}) =>
      toJson({
        version: 1,
        files,
        unchecked: unchecked.isEmpty ? undefined : unchecked.counts(),
        known: known || undefined,
        statistics,
      }),
  };
}

/** JSON that is also safe on a terminal: `JSON.stringify` leaves some control characters as they are. */
export function toJson(value: unknown): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(UNPRINTABLE, escaped);
}

/** Names each field, so that nothing internal becomes part of the format by accident. */
function published(finding: Finding): Finding {
  const { rule, category, severity, message, confidence, start, end, line, column, cell, fixes } = finding;
  return {
    rule,
    category,
    severity,
    message,
    confidence,
    start,
    end,
    line,
    column,
    cell,
    fixes: fixes.map(({ title, safe, edits }) => ({
      title,
      safe,
      edits: edits.map(({ start, end, text }) => ({ start, end, text })),
    })),
  };
}
