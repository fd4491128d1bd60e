import { readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { isBaseline } from '../checker';
import { isWithin, withForwardSlashes } from '../core';
import { repositoryOf } from './git/command';
import { GitIgnore } from './git/ignore';
import { installedLibraries } from './installed-libraries';
import { readText } from './text-file';
import { FOREIGN_FOLDERS } from './walk';

interface Repository {
  readonly root: string;
  readonly ignoresFolder: boolean;
}

/** The files in which names and jargon are looked up. Ignore files are read once, until `refresh`. */
export class ProjectFiles {
  readonly installed = installedLibraries();
  private repositoryIgnores = new GitIgnore();
  private projectIgnores = new GitIgnore();
  private readonly repositories = new Map<string, Repository | undefined>();

  /** `roots` gives the folders that the user has opened or named. */
  constructor(private readonly roots: () => readonly string[]) {}

  /** Files came, went or changed, and an ignore file may be the cause. */
  refresh(): void {
    this.repositoryIgnores = new GitIgnore();
    this.projectIgnores = new GitIgnore();
    this.repositories.clear();
  }

  read(path: string): string | undefined {
    try {
      const text = readText(path);
      return isBaseline(text) ? undefined : text;
    } catch {
      return undefined;
    }
  }

  realPath(path: string): string {
    try {
      return withForwardSlashes(realpathSync(path));
    } catch {
      return path;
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

  listUnignored(folder: string): string[] {
    const root = resolve(this.rootOf(join(folder, '*')) ?? folder);
    this.projectIgnores.admit(root);
    const entries = this.list(folder)
      .filter((name) => !FOREIGN_FOLDERS.has(basename(name)))
      .map((name) => ({ path: resolve(folder, name), isFolder: name.endsWith('/') }));
    return this.projectIgnores
      .keep(resolve(folder), entries)
      .map(({ path, isFolder }) => basename(path) + (isFolder ? '/' : ''));
  }

  /** A folder's path ends in a slash. */
  isIgnored(path: string): boolean {
    const root = resolve(this.rootOf(path) ?? dirname(path));
    this.projectIgnores.admit(root);
    return isHidden(this.projectIgnores, root, resolve(path), path.endsWith('/'));
  }

  /** A file's repository comes first, so that its findings do not depend on which folder was opened. */
  rootOf(path: string): string | undefined {
    const folder = dirname(resolve(path));
    if (!this.repositories.has(folder)) this.repositories.set(folder, this.repositoryOf(folder));
    const repository = this.repositories.get(folder);
    if (repository && !repository.ignoresFolder) return withForwardSlashes(repository.root);
    const holders = this.roots()
      .filter((root) => isWithin(root, path))
      .sort((a, b) => a.length - b.length);
    // An ignored folder that was asked for is a project of its own.
    const root = repository ? holders.at(-1) : holders[0];
    return root && withForwardSlashes(root);
  }

  private repositoryOf(folder: string): Repository | undefined {
    const root = repositoryOf(folder);
    if (root === undefined) return undefined;
    return { root, ignoresFolder: root !== folder && isHidden(this.repositoryIgnores, root, folder, true) };
  }
}

function isHidden(gitIgnore: GitIgnore, root: string, path: string, isFolder: boolean): boolean {
  const names = relative(root, path).split(sep);
  return names.some((name) => FOREIGN_FOLDERS.has(name)) || gitIgnore.ignores(path, isFolder);
}
