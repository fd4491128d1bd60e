import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { withForwardSlashes } from '../core';

const MULTIARCH: Partial<Record<string, string>> = { x64: 'x86_64-linux-gnu', arm64: 'aarch64-linux-gnu' };
const SYSTEM_HEADERS: Partial<Record<string, readonly string[]>> = {
  linux: ['/usr/local/include', `/usr/include/${MULTIARCH[process.arch] ?? ''}`, '/usr/include'],
  darwin: [
    '/opt/homebrew/include',
    '/usr/local/include',
    '/Library/Developer/CommandLineTools/SDKs/MacOSX.sdk/usr/include',
  ],
};

/** Where toolchains keep libraries by default, or by their usual environment variables. No tool is run to ask. */
export function installedLibraries(): { headers: string[]; python?: string; goModules: string; cargo: string } {
  const { env } = process;
  const normal = (path: string): string => withForwardSlashes(resolve(path));
  const listed = (name: string): string[] => env[name]?.split(delimiter).filter(Boolean) ?? [];
  const headers = ['CPATH', 'C_INCLUDE_PATH', 'CPLUS_INCLUDE_PATH', 'INCLUDE'].flatMap(listed);
  const python = env.VIRTUAL_ENV || env.CONDA_PREFIX;
  return {
    headers: [...headers, ...(SYSTEM_HEADERS[process.platform] ?? [])].map(normal),
    python: python ? normal(python) : undefined,
    goModules: normal(env.GOMODCACHE || join(listed('GOPATH')[0] ?? join(homedir(), 'go'), 'pkg/mod')),
    cargo: normal(env.CARGO_HOME || join(homedir(), '.cargo')),
  };
}
