import type { Finding, Severity } from '../../checker/finding';
import type { LineTable } from '../../core/line-table';
import { colors, printable } from '../terminal';

/** Characters shown on each side of a finding, and of the finding itself, so that a long line stays readable. */
const CONTEXT = 45;

const PAINTS: Record<Severity, (text: string) => string> = {
  error: colors.red,
  warning: colors.yellow,
  information: colors.blue,
  hint: colors.cyan,
};

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const DOUBLE_WIDTH = /[\p{Emoji_Presentation}\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF01-\uFF60]/gu;

/** A finding's place and message, over its line with the finding underlined. */
export function excerpt(name: string, lines: LineTable, finding: Finding): string {
  const { line, column, severity, message, rule } = finding;
  const paint = PAINTS[severity];
  const { text } = lines.get(line);
  const start = column - 1;
  const end = Math.min(start + finding.end - finding.start, start + CONTEXT, text.length);
  const shown = (from: number, to: number): string => printable(text.slice(Math.max(from, 0), to));
  const before = start > CONTEXT ? `…${shown(start - CONTEXT, start)}` : shown(0, start);
  const marked = shown(start, end);
  const after = shown(end, end + CONTEXT) + (text.length > end + CONTEXT ? '…' : '');
  const gutter = (label: string): string => colors.dim(` ${label.padStart(String(line).length)} |`);
  return [
    `${colors.bold(`${printable(name)}:${line}:${column}`)} ${paint(severity)} ${printable(message)} ${colors.dim(rule)}`,
    `${gutter(String(line))} ${before}${paint(marked)}${after}`,
    `${gutter('')} ${' '.repeat(widthOf(before))}${paint('^'.repeat(widthOf(marked) || 1))}`,
  ].join('\n');
}

/** In a terminal's cells. */
function widthOf(text: string): number {
  return [...text.replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '  ')].length;
}
