import { relative } from 'node:path';
import type { Finding } from '../../checker/finding';
import { isWithin, withForwardSlashes } from '../../core/paths';
import type { Rule } from '../../core/problem';
import type { Checked } from '../run/outcome';
import type { UncheckedFiles } from '../run/unchecked';

/** Turns one run's results into output. What it gives is printed at once, unless it is empty. */
export interface Format {
  file(checked: Checked): string;
  end(unchecked: UncheckedFiles): string;
}

export type RuleLookup = (id: string) => Rule | undefined;

/** The message, then the first fix unless the message already gives it. */
export function messageWithFix(finding: Finding): string {
  const [message, fix] = [placedMessage(finding), finding.fixes[0]];
  if (!fix || message.includes(fix.title) || fix.edits.every(({ text }) => message.includes(`mean '${text}'`))) {
    return message;
  }
  return `${message} (fix: ${fix.title})`;
}

/** Nobody sees a notebook by the lines of its file. */
export function placedMessage({ message, cell }: Finding): string {
  return cell ? `Cell ${cell.number}, line ${cell.line}: ${message}` : message;
}

/** Code hosts know a file by its path from the folder in which the job runs. */
export function pathInProject({ target }: Checked): string | undefined {
  return isWithin('.', target.path) ? withForwardSlashes(relative('.', target.path)) : undefined;
}
