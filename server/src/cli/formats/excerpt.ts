import type { Finding, Severity } from '../../checker';
import type { LineTable } from '../../core';
import { colors, printable } from '../terminal';
import { placedMessage } from './format';

/** A longer line is cut down to this many characters round the finding. */
const MAX_LENGTH = 110;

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
  const { line, column, severity, rule } = finding;
  const paint = PAINTS[severity];
  const { text } = lines.get(line);
  const start = column - 1;
  const from = Math.max(0, Math.min(start - MAX_LENGTH / 2, text.length - MAX_LENGTH));
  const to = Math.min(from + MAX_LENGTH, text.length);
  const end = Math.min(start + finding.end - finding.start, to);
  const before = (from > 0 ? '…' : '') + printable(text.slice(from, start));
  const marked = printable(text.slice(start, end));
  const after = printable(text.slice(end, to)) + (to < text.length ? '…' : '');
  const gutter = (label: string): string => colors.dim(` ${label.padStart(String(line).length)} |`);
  return [
    `${colors.bold(`${printable(name)}:${line}:${column}`)} ${paint(severity)} ${printable(placedMessage(finding))} ${colors.dim(rule)}`,
    `${gutter(String(line))} ${before}${paint(marked)}${after}`,
    `${gutter('')} ${' '.repeat(widthOf(before))}${paint('^'.repeat(widthOf(marked) || 1))}`,
  ].join('\n');
}

/** In a terminal's cells. */
function widthOf(text: string): number {
  return [...text.replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '  ')].length;
}
