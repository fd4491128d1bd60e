import { type Command, Option } from 'commander';
import { startServer } from '../../lsp';
import { type NeuralOptions, chatModelOf, withNeuralOptions } from '../neural-options';

export function define(command: Command): void {
  withNeuralOptions(command)
    .option('--stdio', 'speak the protocol on standard input and output (the default)')
    // Some editors add this flag; the protocol library reads it itself.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action((options: NeuralOptions) => startServer(process.stdin, process.stdout, () => chatModelOf(options)));
}
