import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const PEERS = ['harper.js', 'cspell'];
const PACKAGES = ['harper.js@2.10.0', 'cspell-lib@9.8.0'];
const SCRIPT = join(__dirname, 'measure.mjs');

/** Checks Markdown texts with a tool's library, in a process of its own, and gives the milliseconds for each. */
export function measure(tool: string, texts: readonly string[]): number[] {
  const args = tool === 'emend' ? [SCRIPT, tool, resolve('dist/index.js')] : [scriptBesidePeers(), tool];
  return JSON.parse(execFileSync(process.execPath, args, { input: JSON.stringify(texts), encoding: 'utf8' }));
}

let installed: string | undefined;

/** The peers are installed on first use, outside the checkout. */
function scriptBesidePeers(): string {
  if (installed) return installed;
  const home = join(tmpdir(), `emend-bench-${PACKAGES.join('-')}`);
  if (!existsSync(join(home, 'package-lock.json'))) {
    mkdirSync(home, { recursive: true });
    execFileSync('npm', ['install', '--silent', '--ignore-scripts', '--prefix', home, ...PACKAGES], {
      stdio: 'inherit',
    });
  }
  copyFileSync(SCRIPT, (installed = join(home, 'measure.mjs')));
  return installed;
}
