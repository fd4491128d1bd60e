import { getSystemErrorMap } from 'node:util';
import { messageOf } from '../core';

/** An error that reads "cannot read a.md: permission denied". */
export function fileError(action: 'read' | 'write', path: string, cause: unknown): Error {
  return new Error(`cannot ${action} ${path}: ${reasonOf(cause)}`, { cause });
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

function reasonOf(cause: unknown): string {
  const { errno } = cause as NodeJS.ErrnoException;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || messageOf(cause);
}
