import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { BuildContext } from '../step';

const FOLDER = join(__dirname, '../python');

/** Runs a module of python/ in an environment of its own, which is made in the cache on first use. */
export function runPython(context: BuildContext, module: string, ...args: string[]): void {
  const environment = context.cached('python');
  const python = join(environment, 'bin/python');
  const run = (command: string, ...words: string[]): unknown =>
    execFileSync(command, words, {
      cwd: FOLDER,
      stdio: 'inherit',
      env: { ...process.env, ORT_DISABLE_TELEMETRY: '1' },
    });
  if (!existsSync(join(environment, 'lib'))) run('python3', '-m', 'venv', environment);
  run(python, '-m', 'pip', 'install', '--quiet', '--requirement', 'requirements.txt');
  run(python, '-B', '-m', `emend_training.${module}`, ...args);
}
