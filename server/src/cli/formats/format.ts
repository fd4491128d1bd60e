import { relative } from 'node:path';
import type { Finding } from '../../checker/finding';
import { isWithin, withForwardSlashes } from '../../core/paths';
import type { Rule } from '../../core/problem';
import type { Checked } from '../run/outcome';

/** Turns one run's results into output. What it gives is printed at once, unless it is empty. */
export interface Format {
  file(checked: Checked): string;
  end(): string;
}

export type RuleLookup = (id: string) => Rule | undefined;

/** The message, then the first fix unless the message already gives it. */
export function messageWithFix({ message, fixes: [fix] }: Finding): string {
  if (!fix || message.includes(fix.title) || fix.edits.every(({ text }) => message.includes(`mean '${text}'`))) {
    return message;
  }
  return `${message} (fix: ${fix.title})`;
}

/** Code hosts know a file by its path from the folder in which the job runs. */
export function pathInProject({ target }: Checked): string | undefined {
  return isWithin('.', target.path) ? withForwardSlashes(relative('.', target.path)) : undefined;
}
