import { warn } from './terminal';

export const ExitCode = { clean: 0, findings: 1, failure: 2 } as const;

/** The worst outcome so far decides. */
export function raiseExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? ExitCode.clean), code);
}

/** Reports something that could not be done. The rest of the run goes on. */
export function fail(message: string): void {
  warn(message);
  raiseExitCode(ExitCode.failure);
}

export function hasFailed(): boolean {
  return process.exitCode === ExitCode.failure;
}
