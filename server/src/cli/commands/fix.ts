import { type Command, Option } from 'commander';
import { Assistant } from '../../checker/neural/assistant';
import { messageOf } from '../../core/errors';
import type { Fix } from '../../core/problem';
import { writeAtomically } from '../../host/atomic-write';
import { fileError } from '../../host/file-error';
import { type TextFile, decodeText, editTextFile, requireText } from '../../host/text-file';
import { ExitCode, fail, raiseExitCode } from '../exit-code';
import { printDiff } from '../fix/diff';
import { Interview } from '../fix/interview';
import { type NeuralOptions, chatModelOf, withNeuralOptions } from '../neural-options';
import { type RunOptions, addRunOptions } from '../run/options';
import type { Checked } from '../run/outcome';
import { Run } from '../run/run';
import { STANDARD_INPUT } from '../run/targets';
import { counted, warn } from '../terminal';

interface FixOptions extends RunOptions, NeuralOptions {
  readonly diff?: boolean;
  readonly unsafe?: boolean;
  readonly interactive?: boolean;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function define(command: Command): void {
  command
    .argument('<paths...>', 'files, folders, globs, or - to correct standard input onto standard output')
    .option('--diff', 'show the changes as a unified diff, and write nothing')
    .option('--unsafe', "apply every finding's first fix, not only the safe ones")
    .addOption(new Option('-i, --interactive', 'choose the fix for each finding').conflicts('unsafe'));
  withNeuralOptions(addRunOptions(command)).action(fix);
}

async function fix(paths: readonly string[], options: FixOptions): Promise<void> {
  if (options.interactive && paths.includes(STANDARD_INPUT)) {
    throw new Error('--interactive reads its answers from standard input, so the text has to be in a file');
  }
  let interview: Interview | undefined;
  let interruption: NodeJS.Signals | undefined;
  // A signal that has a listener waits for the event loop, so it cannot cut a write short and leave a file behind.
  for (const signal of SIGNALS) {
    process.once(signal, () => {
      if (!interview || interview.isOver) return void process.kill(process.pid, signal);
      interruption = signal;
      process.stderr.write('\n');
      interview.close();
    });
  }
  const run = new Run(paths, options);
  const assistant = new Assistant(run.session.checker, chatModelOf(options));
  let files: AsyncIterable<Checked> | Checked[] = run.files();
  if (options.interactive) {
    // All is checked first, so that the questions can be counted.
    files = await withFindings(files);
    interview = new Interview(run.session.settings, assistant, files);
  }
  const totals = { fixes: 0, files: 0, remaining: 0 };
  for await (const file of files) {
    if (interview?.isOver) {
      totals.remaining += file.findings.length;
      continue;
    }
    const fixes = interview ? await interview.choose(file) : firstFixes(file, options.unsafe);
    try {
      totals.remaining += await correct(run, file, fixes, options);
      totals.fixes += fixes.length;
      if (fixes.length > 0) totals.files++;
    } catch (error) {
      totals.remaining += file.findings.length;
      fail(messageOf(error));
    }
    if (totals.remaining > 0 || (options.diff && totals.fixes > 0)) raiseExitCode(ExitCode.findings);
  }
  if (totals.remaining > 0) raiseExitCode(ExitCode.findings);
  interview?.close();
  const made = `${counted(totals.fixes, 'fix', 'fixes')} in ${counted(totals.files, 'file')}`;
  const rest = run.unchecked.isEmpty ? '' : `; not checked: ${run.unchecked.summary()}`;
  warn(`${options.diff ? 'would make' : 'made'} ${made}; ${counted(totals.remaining, 'finding')} left${rest}`);
  if (interruption) process.stdout.write('', () => process.kill(process.pid, interruption));
}

async function withFindings(files: AsyncIterable<Checked>): Promise<Checked[]> {
  const kept: Checked[] = [];
  for await (const file of files) if (file.findings.length > 0) kept.push(file);
  return kept;
}

function firstFixes({ findings }: Checked, unsafe = false): Fix[] {
  return findings.flatMap(({ fixes: [first] }) => (first && (first.safe || unsafe) ? first : []));
}

/** Gives the number of findings that are left. */
async function correct(run: Run, file: Checked, fixes: readonly Fix[], options: FixOptions): Promise<number> {
  const { target } = file;
  const isInput = target.origin === 'input';
  if (fixes.length === 0 && !isInput && !options.interactive) return file.findings.length;
  if (file.findings.length === 0 && !isInput) return 0;

  const before = requireText(decodeText(Buffer.from(file.bytes)), target.name);
  const after = edited(before, fixes, target.name);
  if (options.diff) printDiff(target.name, before, after);
  else if (isInput) process.stdout.write(after.bytes);
  else if (fixes.length > 0) writeAtomically(target.path, after.bytes, before.bytes);
  if (file.findings.length === 0) return 0;
  const outcome = await run.session.check(target, after);
  return outcome.kind === 'checked' ? outcome.findings.length : 0;
}

function edited(file: TextFile, fixes: readonly Fix[], name: string): TextFile {
  try {
    return editTextFile(
      file,
      fixes.flatMap(({ edits }) => edits),
    );
  } catch (error) {
    throw fileError('write', name, error);
  }
}
