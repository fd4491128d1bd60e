import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { NATIVE_BINDING, RUNTIMES_FOLDER, THIS_PLATFORM } from '../../../server/src/host/networks/installation';
import { folderWith } from '../../support/folder';
import { built, runNode } from './support';

const ROLES = ['program', 'library', 'library-in-worker'];
const NATIVE = resolve(RUNTIMES_FOLDER, THIS_PLATFORM, NATIVE_BINDING);
const caller = built('caller');

/**
 * With telemetry on, the real library would call its maker. So this stands before it: it reads the environment that
 * native code sees, and where the library would write a device id it writes one itself, and loads nothing.
 */
const SENTRY = `
  const { appendFileSync, writeFileSync } = require('node:fs');
  const { dlopen } = process;
  process.dlopen = (...args) => {
    process.report.excludeNetwork = true;
    if (process.report.getReport().environmentVariables.ORT_DISABLE_TELEMETRY !== '1') {
      writeFileSync(process.env.HOME + '/deviceid', '');
      throw new Error('telemetry is on');
    }
    dlopen(...args);
    appendFileSync(__dirname + '/loaded', args[1]);
  };`;

/** Nothing is inherited: the library also stays silent where it finds the variables of a CI service. */
function underFreshHome(args: string[]) {
  const folder = folderWith({ 'sentry.cjs': SENTRY });
  const home = folderWith().root;
  const result = runNode(args, { HOME: home, NODE_OPTIONS: `--require ${JSON.stringify(folder.path('sentry.cjs'))}` });
  const loaded = existsSync(folder.path('loaded')) ? folder.read('loaded') : undefined;
  return { ...result, loaded, written: readdirSync(home, { recursive: true }) };
}

describe.runIf(existsSync(NATIVE))('telemetry', () => {
  test.each(ROLES)('is off for a %s, which ends by itself and has written no device id', (role) => {
    const expected = { status: 0, stdout: '1 read\n', stderr: '', loaded: NATIVE, written: [] };
    expect(underFreshHome([caller, role, 'idle'])).toEqual(expected);
  });

  test('would stay on if a worker set the variable for itself', () => {
    const work = `process.env.ORT_DISABLE_TELEMETRY = '1'; process.dlopen({ exports: {} }, ${JSON.stringify(NATIVE)})`;
    const program = `new worker_threads.Worker(${JSON.stringify(work)}, { eval: true })`;
    expect(underFreshHome(['--eval', program])).toMatchObject({ loaded: undefined, written: ['deviceid'] });
  });
});

test.each(ROLES)('a %s that is ended in mid-run neither crashes nor hangs', (role) => {
  expect(runNode([caller, role, 'busy'])).toEqual({ status: 7, stdout: '', stderr: '' });
});
