#!/usr/bin/env node
// Runs the bundled CLI from the bytecode that the build saved: compiling it takes a third of the time to a first finding.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const bundle = join(__dirname, 'main.js');
const bytecode = join(__dirname, 'main.bytecode');

// V8 ignores bytecode from another version, and compiles the source instead.
const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
const script = new Script(readFileSync(bundle, 'utf8'), { filename: bundle, cachedData });
script.runInThisContext()(require, __filename, __dirname);
