import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';

export const CLI = resolve('dist/cli.js');

/** The environment of a user who has no settings of their own, and no wish about colours. */
export function cleanEnvironment(folder: string) {
  const git = { GIT_CONFIG_GLOBAL: join(folder, '.user/git/config'), GIT_CONFIG_NOSYSTEM: '1' };
  // If a hook runs the tests, Git's variables would point them at our own repository.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'));
  return {
    ...Object.fromEntries(inherited),
    ...git,
    XDG_CONFIG_HOME: join(folder, '.user'),
    FORCE_COLOR: '',
    NO_COLOR: '',
  };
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

/** Where `emend check --quick` finds something, as `path:line`. */
export function found(folder: string, args: string[]) {
  const { status, stdout, stderr } = emend(folder, ['check', '--quick', '--format', 'json', ...args]);
  if (status === 2) throw new Error(stderr);
  const places = JSON.parse(stdout).files.flatMap(({ path, findings }) =>
    findings.map(({ line }) => `${path}:${line}`),
  );
  return { status, places };
}
