import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';

export const CLI = resolve('dist/cli.js');

/** The environment of a user who has no settings of their own, and no wish about colours. */
export function cleanEnvironment(folder: string) {
  return { ...process.env, XDG_CONFIG_HOME: join(folder, '.user'), FORCE_COLOR: '', NO_COLOR: '' };
}

/** Runs the built CLI in a folder. */
export function emend(folder: string, args: string[], { input = '' as string | Buffer, env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd: folder,
    maxBuffer: Infinity,
    input,
    env: { ...cleanEnvironment(folder), ...env },
  });
  return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
}
