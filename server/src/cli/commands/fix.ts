import { type Command, Option } from 'commander';
import { type Finding, Assistant } from '../../checker';
import { messageOf, type Fix } from '../../core';
import { writeAtomically, fileError, type TextFile, decodeText, editTextFile, requireText } from '../../host';
import { ExitCode, fail, raiseExitCode } from '../exit-code';
import { printDiff } from '../fix/diff';
import { Interview } from '../fix/interview';
import { type NeuralOptions, chatModelOf, withNeuralOptions } from '../neural-options';
import { type RunOptions, addRunOptions, comparesVersions } from '../run/options';
import type { Checked } from '../run/outcome';
import { Run } from '../run/run';
import { STANDARD_INPUT } from '../run/targets';
import { counted, warn } from '../terminal';
import { FailurePolicy, type FailureOptions, addVerdictOptions } from '../failure-policy';

interface FixOptions extends RunOptions, FailureOptions, NeuralOptions {
  readonly diff?: boolean;
  readonly unsafe?: boolean;
  readonly interactive?: boolean;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function define(command: Command): void {
  command
    .argument('[paths...]', 'files, folders, globs, or - to correct standard input onto standard output')
    .option('--diff', 'show the changes as a unified diff, and write nothing')
    .option('--unsafe', "apply every finding's first fix, not only the safe ones")
    .addOption(new Option('-i, --interactive', 'choose the fix for each finding').conflicts('unsafe'));
  withNeuralOptions(addVerdictOptions(addRunOptions(command))).action(fix);
}

async function fix(paths: readonly string[], options: FixOptions): Promise<void> {
  if (paths.length === 0 && !comparesVersions(options)) throw new Error('fix needs a file or a folder, such as "."');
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
  const run = new Run(paths.length > 0 ? paths : ['.'], { ...options, fixing: true });
  const assistant = new Assistant(run.session.checker, chatModelOf(options));
  let files: AsyncIterable<Checked> | Checked[] = run.files();
  if (options.interactive) {
    // All is checked first, so that the questions can be counted.
    files = await withFindings(files);
    interview = new Interview(run.session.settings, assistant, files);
  }
  const totals = { fixes: 0, files: 0, remaining: 0 };
  const verdict = new FailurePolicy(options);
  const leave = (findings: readonly Finding[]): void => {
    totals.remaining += findings.length;
    verdict.add(findings);
  };
  for await (const file of files) {
    if (interview?.isOver) {
      leave(file.findings);
      continue;
    }
    const fixes = interview ? await interview.choose(file) : firstFixes(file, options.unsafe);
    try {
      leave(await correct(run, file, fixes, options));
      totals.fixes += fixes.length;
      if (fixes.length > 0) totals.files++;
    } catch (error) {
      leave(file.findings);
      fail(messageOf(error));
    }
    if (options.diff && totals.fixes > 0) raiseExitCode(ExitCode.findings);
  }
  interview?.close();
  const made = `${counted(totals.fixes, 'fix', 'fixes')} in ${counted(totals.files, 'file')}`;
  const rest = run.unchecked.isEmpty ? '' : `; not checked: ${run.unchecked.summary()}`;
  warn(`${options.diff ? 'would make' : 'made'} ${made}; ${counted(totals.remaining, 'finding')} left${rest}`);
  if (run.hidden > 0) {
    warn(`left the baseline's ${counted(run.hidden, 'finding')} alone; --no-baseline takes those too`);
  }
  if (options.staged && !options.diff && totals.fixes > 0) warn('the fixes are not staged yet: "git add" does that');
  verdict.explain();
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

/** Gives the findings that are left. */
async function correct(
  run: Run,
  file: Checked,
  fixes: readonly Fix[],
  options: FixOptions,
): Promise<readonly Finding[]> {
  const { target } = file;
  const isInput = target.origin === 'input';
  if (fixes.length === 0 && !isInput && !options.interactive) return file.findings;
  if (file.findings.length === 0 && !isInput) return [];

  const before = requireText(decodeText(Buffer.from(file.bytes)), target.name);
  const after = edited(before, fixes, target.name);
  if (options.diff) printDiff(target.name, before, after);
  else if (isInput) process.stdout.write(after.bytes);
  else if (fixes.length > 0) writeAtomically(target.path, after.bytes, before.bytes);
  return file.findings.length === 0 ? [] : run.recheck(target, after);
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
