#!/usr/bin/env node
// Runs the bundled CLI, from bytecode if an earlier run left some: compiling takes a third of the time to a first finding.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { isMainThread } from 'node:worker_threads';
import { BytecodeCache, tuneForOneRun } from '../host';
import { ExitCode } from './exit-code';

/** Each has a cache of its own, because a cache holds only the functions that ran. */
const CACHED_COMMANDS = ['check', 'fix', 'lsp'];
/** A long run saves early: it may be killed, and V8 drops the bytecode of functions that have not run for a while. */
const SAVE_AFTER_MILLISECONDS = 5000;

const bundle = join(__dirname, 'main.js');
const source = readFileSync(bundle);
const [command, ...args] = process.argv.slice(2);
const doesWork = isMainThread && CACHED_COMMANDS.includes(command) && !args.some((arg) => /^(-h|--help)$/.test(arg));
if (doesWork && command !== 'lsp') tuneForOneRun();
const cache = doesWork ? BytecodeCache.open(`${bundle} ${command}`, source) : undefined;
const cachedData = cache?.read();
const script = new Script(source.toString(), { filename: bundle, cachedData });

if (cache && (!cachedData || script.cachedDataRejected)) {
  const save = (): void => {
    process.off('exit', save);
    if (process.exitCode !== ExitCode.failure) cache.write(() => script.createCachedData());
  };
  process.on('exit', save);
  setTimeout(save, SAVE_AFTER_MILLISECONDS).unref();
}
script.runInThisContext()(require, __filename, __dirname);
