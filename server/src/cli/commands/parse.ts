import type { Command } from 'commander';
import type { ParseOptions, ParseTree } from '../../code/formal/formal-language';
import { drawTree } from '../../parsing/drawing';
import { positiveInteger } from '../arguments';
import { ExitCode } from '../exit-code';
import { GRAMMAR_HELP, type GrammarOptions, languageOf, readInput, withInputOptions } from '../grammar-command';
import { colors, print, printable } from '../terminal';

export function define(command: Command): void {
  withInputOptions(command)
    .requiredOption('--grammar <grammar>', GRAMMAR_HELP)
    .option('--k <n>', 'draw the n best trees', positiveInteger, 1)
    .action(async (file: string | undefined, options: GrammarOptions & ParseOptions) => {
      const language = languageOf(options.grammar);
      printTrees(language.parse(await readInput(file), options), options);
    });
}

function printTrees(trees: readonly ParseTree[], { format }: GrammarOptions): void {
  if (trees.length === 0) process.exitCode = ExitCode.findings;
  if (format === 'json') return print(JSON.stringify({ trees }));
  if (trees.length === 0) print('No parse. `emend repair` lists the nearest texts that have one.');
  trees.forEach(({ tree, cost }, rank) => {
    print(colors.dim(`${rank > 0 ? '\n' : ''}Tree ${rank + 1}, probability ${Number(Math.exp(-cost).toPrecision(3))}`));
    print(drawTree(tree).split('\n').map(printable).join('\n'));
  });
}
