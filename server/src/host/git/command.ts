import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf } from '../file-error';

/** Git sets these for a hook, and they hold only for the repository that it runs in. */
const HOOK_VARIABLES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE', 'GIT_COMMON_DIR'];

/** The root of the working tree that holds a folder. */
export function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

/** What Git prints when it is run in a folder. Throws with Git's own reason if it fails. */
export function git(folder: string, args: readonly string[]): Buffer {
  const env = { ...process.env };
  if (HOOK_VARIABLES.some((name) => name in env) && repositoryOf(folder) !== repositoryOf(process.cwd())) {
    for (const name of HOOK_VARIABLES) delete env[name];
  }
  // A project must not get a program of its own run: neither as `core.fsmonitor`, nor as a git.exe in the current folder.
  const { error, status, stdout, stderr } = spawnSync('git', ['-C', folder, '-c', 'core.fsmonitor=', ...args], {
    cwd: dirname(process.execPath),
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (error) throw codeOf(error) === 'ENOENT' ? new Error('Git is not installed, or not on the PATH') : error;
  if (status !== 0) throw new Error(`Git failed: ${String(stderr).split('\n')[0] || `exit code ${status}`}`);
  return stdout;
}

/** One line from Git, or nothing if it has no answer or is not there. */
export function askGit(folder: string, args: readonly string[]): string | undefined {
  try {
    return String(git(folder, args)).replace(/\r?\n$/, '');
  } catch {
    return undefined;
  }
}

/** Splits what a command printed with `-z`. */
export function fieldsOf(output: Buffer | string): string[] {
  return String(output).split('\0').slice(0, -1);
}
