import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';

/** Bundles a program of this folder to a place from which it finds the package's files. */
export function built(name: string) {
  const outfile = resolve(`node_modules/.cache/networks/${name}.js`);
  const entryPoints = [resolve(__dirname, `${name}.ts`)];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node' });
  return outfile;
}

export function runNode(args: string[], env: NodeJS.ProcessEnv = process.env) {
  // It returns only when all that share its output have ended.
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8', timeout: 100_000 });
  return { status, stdout, stderr };
}
