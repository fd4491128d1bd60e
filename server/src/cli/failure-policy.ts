import { type Command, Option } from 'commander';
import type { Finding, Severity } from '../checker';
import { wholeNumber } from './arguments';
import { ExitCode, raiseExitCode } from './exit-code';
import { counted, warn } from './terminal';

/** Each level fails on the severities that come after it, up to itself. */
const LEVELS = ['never', 'error', 'warning', 'information', 'hint'] as const;

export interface FailureOptions {
  readonly failOn?: Severity | 'never';
  readonly maxFindings?: number;
}

export function addVerdictOptions(command: Command): Command {
  const failOn = new Option(
    '--fail-on <severity>',
    'exit with 1 only for findings this severe or worse (default: hint)',
  );
  return command
    .addOption(failOn.choices(LEVELS))
    .option('--max-findings <n>', 'exit with 1 only for more than this many of them (default: 0)', wholeNumber);
}

/** Decides whether a run's findings fail it. The exit code follows at once, since a closed pipe may end the run. */
export class FailurePolicy {
  private count = 0;

  constructor(private readonly options: FailureOptions) {}

  add(findings: readonly Finding[]): void {
    const { failOn = 'hint', maxFindings = 0 } = this.options;
    this.count += findings.filter(({ severity }) => LEVELS.indexOf(severity) <= LEVELS.indexOf(failOn)).length;
    if (this.count > maxFindings) raiseExitCode(ExitCode.findings);
  }

  explain(): void {
    const { failOn, maxFindings } = this.options;
    if (maxFindings === undefined || this.count <= maxFindings) return;
    const kind = failOn ? ` of severity ${failOn} or worse` : '';
    warn(`${counted(this.count, 'finding')}${kind}, and --max-findings allows ${maxFindings}`);
  }
}
