import { type Command, Option } from 'commander';
import { startServer } from '../../lsp/server';

export function define(command: Command): void {
  command
    .option('--stdio', 'speak the protocol on standard input and output (the default)')
    // Some editors add this flag; the protocol library reads it itself.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(() => startServer(process.stdin, process.stdout));
}
