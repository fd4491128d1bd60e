import type { Command } from 'commander';
import type { FormalCompleteOptions } from '../../code';
import { type GrammarOptions, languageOf, printRepairs, readInput, withListOptions } from '../grammar-command';

export function define(command: Command): void {
  withListOptions(command).action(async (file: string | undefined, options: GrammarOptions & FormalCompleteOptions) => {
    const language = languageOf(options.grammar);
    printRepairs(language.complete(await readInput(file), options), options, 'completion');
  });
}
