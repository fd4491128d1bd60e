import { type Command, Option } from 'commander';
import { BaselineUpdate } from '../baseline-update';
import { compact } from '../formats/compact';
import type { Format, RuleLookup } from '../formats/format';
import { github } from '../formats/github';
import { json } from '../formats/json';
import { pretty } from '../formats/pretty';
import { sarif } from '../formats/sarif';
import type { CacheFile } from '../run/cache';
import { type RunOptions, addRunOptions } from '../run/options';
import { Run } from '../run/run';
import { STANDARD_INPUT } from '../run/targets';
import { Statistics } from '../statistics';
import { print, warn } from '../terminal';
import { FailurePolicy, type FailureOptions, addVerdictOptions } from '../failure-policy';

const FORMATS: Record<string, (ruleOf: RuleLookup) => Format> = { pretty, compact, json, sarif, github };
const DEFAULT_CACHE = '.emend-cache';

interface CheckOptions extends RunOptions, FailureOptions {
  readonly format: string;
  readonly cache?: boolean;
  readonly cacheLocation?: string;
  readonly updateBaseline?: boolean;
  readonly statistics?: boolean;
  readonly fix?: boolean;
}

export function define(command: Command): void {
  command
    .argument('[paths...]', 'files, folders, globs, or - for standard input', ['.'])
    .addOption(new Option('--format <name>', 'the form of the report').choices(Object.keys(FORMATS)).default('pretty'));
  const update = new Option('--update-baseline', 'write the findings to the baseline, in place of reporting them');
  addVerdictOptions(addRunOptions(command))
    .addOption(update.conflicts(['since', 'staged']))
    .option('--statistics', 'also count the findings by rule and by word')
    .addOption(new Option('--fix').hideHelp())
    .option('--cache', `reuse the findings of unchanged files, kept in ${DEFAULT_CACHE}`)
    .option('--cache-location <file>', 'the same, kept in this file')
    .action(check);
}

async function check(paths: readonly string[], options: CheckOptions): Promise<void> {
  if (options.fix) {
    throw new Error('check changes no file: "emend fix" applies the fixes, and "emend fix --diff" shows them');
  }
  const run = new Run(paths, { ...options, recording: options.updateBaseline }, await cacheFor(options));
  const update = options.updateBaseline ? baselineUpdate(run, paths, options) : undefined;
  const statistics = options.statistics ? new Statistics() : undefined;
  const verdict = new FailurePolicy(options);
  const format = FORMATS[options.format]((id) => run.session.checker.rule(id));
  for await (const checked of run.files()) {
    statistics?.add(checked);
    const file = update?.record(checked) ?? checked;
    verdict.add(file.findings);
    printUnlessEmpty(format.file(file));
  }
  const saved = (await update?.save()) ?? [];
  printUnlessEmpty(format.end(run.unchecked, { known: update?.recorded ?? run.hidden, statistics }));
  saved.forEach(warn);
  verdict.explain();
}

function baselineUpdate({ session }: Run, paths: readonly string[], options: CheckOptions): BaselineUpdate {
  const { baseline, stdinPath } = options;
  if (baseline === false) throw new Error('--update-baseline cannot be used with --no-baseline');
  if (paths.includes(STANDARD_INPUT) && stdinPath === undefined) {
    throw new Error('a baseline knows findings by their file, so standard input needs --stdin-path');
  }
  return new BaselineUpdate(session, paths, (path) => baseline ?? session.settings.baselineFor(path));
}

async function cacheFor({ cache, cacheLocation }: CheckOptions): Promise<CacheFile | undefined> {
  if (!cache && cacheLocation === undefined) return undefined;
  const { CacheFile } = await import('../run/cache');
  return new CacheFile(cacheLocation ?? DEFAULT_CACHE);
}

function printUnlessEmpty(text: string): void {
  if (text) print(text);
}
