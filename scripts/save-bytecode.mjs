// Checks the examples with dist/main.js, then saves the bytecode of every function that ran, for dist/cli.js to start from.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import process from 'node:process';
import { Script } from 'node:vm';

const bundle = resolve('dist/main.js');
const launcher = resolve('dist/cli.js');
const script = new Script(readFileSync(bundle, 'utf8'), { filename: bundle });

process.argv = [process.execPath, launcher, 'check', 'examples/guide.md'];
process.on('exit', () => {
  writeFileSync('dist/main.bytecode', script.createCachedData());
  process.exitCode = 0;
});
script.runInThisContext()(createRequire(launcher), launcher, resolve('dist'));
