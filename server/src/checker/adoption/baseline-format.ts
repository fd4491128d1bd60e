/**
 * A baseline is JSON with one whole entry on each line, in a fixed order, and with no line numbers, counts or dates. So
 * a change to one finding changes one line, and any mix of two versions' lines can be read.
 */
import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { LineTable } from '../../core';
import type { Fingerprint } from './fingerprint';

export interface BaselineEntry extends Fingerprint {
  /** From the baseline's folder, with forward slashes. */
  readonly path: string;
  /** For its readers. Matching goes by the words, since a newer model may name the same mistake otherwise. */
  readonly rule: string;
  /** Only the neural reader finds it, so a quick run cannot tell whether it is still there. */
  readonly reader?: true;
}

export const DEFAULT_BASELINE = '.emend-baseline.json';

const FORMAT = 'emend-baseline';
const VERSION = 1;
const FIELDS = ['path', 'rule', 'before', 'text', 'after'] as const;
/** A formatter may have sorted the keys, which puts this one near the end. */
const SIGNATURE = new RegExp(`"format"\\s*:\\s*"${FORMAT}"`);
const SIGNATURE_REACH = 100;
const CONFLICT_MARKER = /^([<|=>])\1{6}.*/gm;

/** Such a file is never checked, and teaches no words: it is a list of mistakes. */
export function isBaseline(text: string): boolean {
  const head = text.slice(0, SIGNATURE_REACH);
  return /^(<{7}.*)?\s*\{/.test(head) && SIGNATURE.test(head + text.slice(-SIGNATURE_REACH));
}

/** Of a merge conflict, both sides count. Throws an error that completes "cannot read FILE: ". */
export function parseBaseline(text: string): { entries: BaselineEntry[]; hasConflict: boolean } {
  if (text.trim() === '') return { entries: [], hasConflict: false };
  if (!isBaseline(text)) throw new Error("it is not a baseline of Emend's");
  const json = text.replace(CONFLICT_MARKER, '');
  const errors: ParseError[] = [];
  const { version, findings } = parse(json, errors, { allowTrailingComma: true });
  if (typeof version === 'number' && version > VERSION) {
    throw new Error(`its format has version ${version}, which needs a newer Emend`);
  }
  // A merge may leave what was the last entry in the middle.
  const fault = errors.find(({ error }) => printParseErrorCode(error) !== 'CommaExpected');
  if (fault) throw new Error(`it is damaged at line ${new LineTable(json).positionAt(fault.offset).line}`);
  if (version !== VERSION) throw new Error(`its "version" is not the number ${VERSION}`);
  if (!Array.isArray(findings)) throw new Error('it has no list of "findings"');
  findings.forEach((entry, at) => {
    const missing = FIELDS.find((field) => typeof entry?.[field] !== 'string');
    if (missing) throw new Error(`its finding number ${at + 1} has no "${missing}"`);
  });
  return { entries: findings, hasConflict: json !== text };
}

export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const sorted = entries.map((entry) => ({ path: entry.path, line: lineOf(entry) }));
  sorted.sort((a, b) => Number(a.line > b.line) - Number(a.line < b.line));
  // Git takes changes to neighbouring lines for a conflict, so a blank line parts one file from the next.
  const lines = sorted.map(({ path, line }, at) => `${at > 0 && path !== sorted[at - 1].path ? '\n' : ''}    ${line}`);
  const list = lines.length > 0 ? [lines.join(',\n')] : [];
  const head = ['{', `  "format": "${FORMAT}",`, `  "version": ${VERSION},`, '  "findings": ['];
  return [...head, ...list, '  ]', '}', ''].join('\n');
}

function lineOf(entry: BaselineEntry): string {
  const fields = entry.reader ? [...FIELDS, 'reader' as const] : FIELDS;
  return `{ ${fields.map((field) => `"${field}": ${JSON.stringify(entry[field])}`).join(', ')} }`;
}
