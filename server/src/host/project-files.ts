import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { isWithin, withForwardSlashes } from '../core/paths';
import { GitIgnore } from './git-ignore';
import { readText } from './text-file';
import { FOREIGN_FOLDERS } from './walk';

/**
 * The files in which names are looked up. A file's project is the outermost of `roots` that holds it, or else
 * its repository. Ignore files are read once.
 */
export class ProjectFiles {
  private readonly gitIgnore = new GitIgnore();

  constructor(private readonly roots: () => readonly string[]) {}

  read(path: string): string | undefined {
    try {
      return readText(path);
    } catch {
      return undefined;
    }
  }

  list(folder: string): string[] {
    try {
      const entries = readdirSync(folder, { withFileTypes: true });
      return entries.map((entry) => entry.name + (entry.isDirectory() ? '/' : '')).sort();
    } catch {
      return [];
    }
  }

  isIgnored(path: string): boolean {
    const root = this.rootOf(path) ?? dirname(path);
    if (relative(root, path).split(sep).some((name) => FOREIGN_FOLDERS.has(name))) return true;
    this.gitIgnore.admit(resolve(root));
    return this.gitIgnore.ignores(resolve(path), path.endsWith('/'));
  }

  rootOf(path: string): string | undefined {
    const holders = this.roots().filter((root) => isWithin(root, path));
    const root = holders.toSorted((a, b) => a.length - b.length)[0] ?? repositoryOf(dirname(path));
    return root && withForwardSlashes(root);
  }
}

export function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}
