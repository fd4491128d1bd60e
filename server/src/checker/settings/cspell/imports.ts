import { dirname, join } from 'node:path';
import type * as ResolveExports from 'resolve.exports';
import type { WatchedFiles } from '../watched-files';
import { pathFrom } from './locations';

export interface Resolved {
  readonly path: string;
  /** It belongs to an installed package, which the user cannot mend. */
  readonly isPackaged: boolean;
}

const PACKAGE = /^(?:node_modules\/)?((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/(.*))?$/;
const ENDINGS = ['', '.json', '.js'];

/** The file that a settings file names, by its path or as part of a package. It is looked for as Node would. */
export function resolveImport(files: WatchedFiles, from: string, written: string, root: string): Resolved | undefined {
  const local = fileAt(files, pathFrom(dirname(from), written, root));
  const installed = local === undefined ? inPackage(files, from, written) : undefined;
  // A package of the project's own is only linked into node_modules.
  const path = local ?? (installed && files.realPath(installed));
  return path === undefined ? undefined : { path, isPackaged: /[\\/]node_modules[\\/]/.test(path.replace(root, '')) };
}

/** For a name that is not of a file in the project. */
export function whyOutOfReach(written: string): string | undefined {
  if (written.startsWith('~')) return 'Emend does not expand "~"';
  return /^\w[\w-]+:/.test(written) ? 'Emend reads no URL' : undefined;
}

function inPackage(files: WatchedFiles, from: string, written: string): string | undefined {
  const [, name, inner = ''] = PACKAGE.exec(written) ?? [];
  if (!name) return undefined;
  // pnpm links a package into place, and keeps what it depends on beside the original.
  for (let above = dirname(files.realPath(from)); ; above = dirname(above)) {
    const folder = join(above, 'node_modules', name);
    if (files.exists(join(folder, 'package.json'))) {
      const targets = [...exportedAs(files.text(join(folder, 'package.json')), inner), inner || 'index'];
      return targets.map((target) => fileAt(files, join(folder, target))).find(Boolean);
    }
    if (inner && files.isFile(join(folder, inner))) return join(folder, inner);
    if (dirname(above) === above) return undefined;
  }
}

function exportedAs(manifestText: string, inner: string): readonly string[] {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few projects need it
  const { exports } = require('resolve.exports') as typeof ResolveExports;
  const manifest = JSON.parse(manifestText);
  const under = (require: boolean): readonly string[] => {
    try {
      return exports(manifest, inner ? `./${inner}` : '.', { require }) ?? [];
    } catch {
      // cspell finds a file that its package does not export, too.
      return [];
    }
  };
  return [...under(true), ...under(false), ...(!inner && typeof manifest.main === 'string' ? [manifest.main] : [])];
}

function fileAt(files: WatchedFiles, path: string): string | undefined {
  return ENDINGS.map((ending) => path + ending).find((each) => files.isFile(each));
}
