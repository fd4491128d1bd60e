/**
 * The command line: it alone knows the arguments, the terminal and the exit code.
 * It must not know how a mistake is found.
 */
import { existsSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { messageOf } from '../core';
import { COMMANDS } from './command-list';
import { ExitCode, fail, raiseExitCode } from './exit-code';

async function main(args: readonly string[]): Promise<void> {
  const program = new Command('emend')
    .description('Finds and fixes spelling, English grammar, broken syntax and mistyped names.')
    .version(version)
    .exitOverride();
  const wanted = args[0] === 'help' ? args[1] : args[0];
  for (const { name, summary, load } of COMMANDS) {
    const command = program.command(name).description(summary);
    if (name === wanted) (await load()).define(command);
  }
  const flags = program.commands.flatMap(({ options }) => options.flatMap(({ short, long }) => [short, long]));
  // A hook passes the names of files after its user's flags, with no `--` between them.
  const isDashedFile = (arg: string): boolean =>
    /^-(?!-?$|h$|-help$)/.test(arg) && !flags.includes(arg.split('=')[0]) && existsSync(arg);
  await program.parseAsync(
    args.map((arg) => (isDashedFile(arg) ? `./${arg}` : arg)),
    { from: 'user' },
  );
}

function giveUp(error: unknown): void {
  // Commander has already printed its own message, or the help that was asked for.
  if (!(error instanceof CommanderError)) fail(messageOf(error));
  else if (error.exitCode !== 0) raiseExitCode(ExitCode.failure);
}

/** A reader such as `head` may leave early, which is no failure. */
function stopWriting(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') giveUp(error);
  process.exit();
}

if (isMainThread) {
  process.stdout.on('error', stopWriting);
  process.stderr.on('error', () => {});
  main(process.argv.slice(2)).catch(giveUp);
} else {
  void import('./run/worker').then(({ work }) => work());
}
