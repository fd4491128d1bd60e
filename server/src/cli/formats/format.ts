/**
 * The reports of `emend check`, one file for each `--format`.
 * A format must not check anything, or decide the exit code.
 */
import { dirname, relative } from 'node:path';
import type { Finding } from '../../checker';
import { isWithin, withForwardSlashes, type Rule } from '../../core';
import { repositoryOf } from '../../host';
import type { Checked } from '../run/outcome';
import type { UncheckedFiles } from '../run/unchecked';
import type { Statistics } from '../statistics';

/** Turns one run's results into output. What it gives is printed at once, unless it is empty. */
export interface Format {
  file(checked: Checked): string;
  end(unchecked: UncheckedFiles, totals?: Totals): string;
}

export interface Totals {
  /** How many findings are left out because the baseline holds them. */
  readonly known?: number;
  readonly statistics?: Statistics;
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

/** Code hosts know a file by its path from the root of the repository, in whichever folder the job runs. */
export function pathInProject({ target }: Checked): string | undefined {
  const roots = [repositoryOf(process.cwd()), repositoryOf(dirname(target.path)), '.'];
  const root = roots.find((root) => root !== undefined && isWithin(root, target.path));
  return root && withForwardSlashes(relative(root, target.path));
}
