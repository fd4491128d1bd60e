import { execFileSync } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';

export const EDITORS_FOLDER = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'emend-editors');

export function setup() {
  if (process.env.EMEND_VSCODE === 'desktop') return;
  execFileSync('bash', [join(__dirname, 'install.sh'), EDITORS_FOLDER], { stdio: 'inherit' });
}
