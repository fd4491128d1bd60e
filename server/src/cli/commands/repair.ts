import type { Command } from 'commander';
import type { FormalRepairOptions } from '../../code';
import { wholeNumber } from '../arguments';
import { type GrammarOptions, languageOf, printRepairs, readInput, withListOptions } from '../grammar-command';

export function define(command: Command): void {
  withListOptions(command)
    .option('--distance <n>', 'the most token edits, up to 3 (default: the fewest that will do)', wholeNumber)
    .action(async (file: string | undefined, options: GrammarOptions & FormalRepairOptions) => {
      const language = languageOf(options.grammar);
      printRepairs(language.repair(await readInput(file), options), options, 'repair');
    });
}
