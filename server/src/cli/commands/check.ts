import { type Command, Option } from 'commander';
import { ExitCode, raiseExitCode } from '../exit-code';
import { compact } from '../formats/compact';
import type { Format, RuleLookup } from '../formats/format';
import { github } from '../formats/github';
import { json } from '../formats/json';
import { pretty } from '../formats/pretty';
import { sarif } from '../formats/sarif';
import type { CacheFile } from '../run/cache';
import { type RunOptions, addRunOptions } from '../run/options';
import { Run } from '../run/run';
import { print } from '../terminal';

const FORMATS: Record<string, (ruleOf: RuleLookup) => Format> = { pretty, compact, json, sarif, github };
const DEFAULT_CACHE = '.emend-cache';

interface CheckOptions extends RunOptions {
  readonly format: string;
  readonly cache?: boolean;
  readonly cacheLocation?: string;
}

export function define(command: Command): void {
  command
    .argument('[paths...]', 'files, folders, globs, or - for standard input', ['.'])
    .addOption(new Option('--format <name>', 'the form of the report').choices(Object.keys(FORMATS)).default('pretty'));
  addRunOptions(command)
    .option('--cache', `reuse the findings of unchanged files, kept in ${DEFAULT_CACHE}`)
    .option('--cache-location <file>', 'the same, kept in this file')
    .action(check);
}

async function check(paths: readonly string[], options: CheckOptions): Promise<void> {
  const run = new Run(paths, options, await cacheFor(options));
  const format = FORMATS[options.format]((id) => run.session.checker.rule(id));
  for await (const file of run.files()) {
    if (file.findings.length > 0) raiseExitCode(ExitCode.findings);
    printUnlessEmpty(format.file(file));
  }
  printUnlessEmpty(format.end(run.unchecked));
}

async function cacheFor({ cache, cacheLocation }: CheckOptions): Promise<CacheFile | undefined> {
  if (!cache && cacheLocation === undefined) return undefined;
  const { CacheFile } = await import('../run/cache');
  return new CacheFile(cacheLocation ?? DEFAULT_CACHE);
}

function printUnlessEmpty(text: string): void {
  if (text) print(text);
}
