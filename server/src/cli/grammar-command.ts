import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { type FormalLanguage, PARSERS, type Repairs, BUILT_IN_GRAMMARS, formalLanguage } from '../code';
import { packageAssets, readText } from '../host';
import { positiveInteger, wholeNumber } from './arguments';
import { ExitCode } from './exit-code';
import { readStandardInput } from './input';
import { colors, print, printable } from './terminal';

/** What `parse`, `repair` and `complete` share. */
export interface GrammarOptions {
  readonly grammar: string;
  readonly format: 'pretty' | 'json';
}

export const GRAMMAR_HELP = `an .ecfg file, or one of ${BUILT_IN_GRAMMARS.join(', ')}`;

/** An argument of this shape is a file that is missing, sooner than a text. */
const FILE_NAME = /^(?:\.{0,2}[\\/]\S+|[\p{L}\p{N}_.:\\/-]+\.[a-z]\w{0,4})$/u;

export function withInputOptions(command: Command): Command {
  return command
    .argument('[text]', 'a file, or the text itself; standard input by default')
    .addOption(new Option('--parser <name>', 'the algorithm').choices(PARSERS).default('earley'))
    .addOption(new Option('--format <format>', 'the form of the output').choices(['pretty', 'json']).default('pretty'));
}

export function withListOptions(command: Command): Command {
  return withInputOptions(command)
    .requiredOption('--grammar <grammar>', GRAMMAR_HELP)
    .option('--k <n>', 'list the n best (default: 10)', positiveInteger)
    .option('--all', 'list every one')
    .option('--sample <n>', 'list n drawn uniformly', positiveInteger)
    .option('--seed <n>', 'for --sample (default: 0)', wholeNumber)
    .option('--nth <n>', 'list only the one with this number, counted from 0', bigNumber);
}

export function languageOf(grammar: string): FormalLanguage {
  const isName = BUILT_IN_GRAMMARS.includes(grammar) || (/^\w+$/.test(grammar) && !existsSync(grammar));
  return formalLanguage(packageAssets(), isName ? grammar : { path: grammar, text: readText(grammar) });
}

export async function readInput(argument: string | undefined): Promise<string> {
  if (argument === undefined || argument === '-') return readStandardInput();
  return existsSync(argument) || FILE_NAME.test(argument) ? readText(argument) : argument;
}

export function printRepairs({ count, repairs }: Repairs, { format }: GrammarOptions, noun: string): void {
  if (repairs.length === 0) process.exitCode = ExitCode.findings;
  // JSON.stringify refuses a bigint, and a number would round it.
  if (format === 'json') return print(`{"count":${count},"repairs":${JSON.stringify(repairs)}}`);
  for (const { text, distance } of repairs) {
    const lines = text
      .trimEnd()
      .split(/\r\n?|\n/)
      .map(printable);
    print(`${colors.dim(String(distance))}  ${lines.join('\n   ')}`);
  }
  print(colors.dim(count === 0n ? `No ${noun}.` : `${repairs.length} of ${count} ${noun}${count === 1n ? '' : 's'}.`));
}

function bigNumber(written: string): bigint {
  wholeNumber(written);
  return BigInt(written);
}
