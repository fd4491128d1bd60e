import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { isWithin } from '../../core';
import { type ChangedFile, type Comparison, changesIn, repositoryOf, FOREIGN_FOLDERS } from '../../host';
import { warn } from '../terminal';

/** The files that `--since` or `--staged` leave to be checked. Each repository is asked once. */
export class ChangedFiles {
  private readonly byRoot = new Map<string, ReadonlyMap<string, ChangedFile>>();

  constructor(private readonly comparison: Comparison) {}

  at(path: string): ChangedFile | undefined {
    const real = realPath(path);
    return this.around(dirname(real)).get(real);
  }

  /** In order, and without the folders that a walk would not enter. */
  under(folder: string): string[] {
    const real = realPath(folder);
    return [...this.around(real).keys()]
      .flatMap((path) => (isWithin(real, path) ? relative(real, path) : []))
      .filter((name) => !name.split(sep).some((part) => FOREIGN_FOLDERS.has(part)))
      .sort()
      .map((name) => join(folder, name));
  }

  private around(folder: string): ReadonlyMap<string, ChangedFile> {
    const root = repositoryOf(folder);
    if (root === undefined) throw new Error(`--since and --staged need a Git repository, and ${folder} is in none`);
    if (!this.byRoot.has(root)) this.byRoot.set(root, changesIn(root, this.comparison, warn));
    return this.byRoot.get(root)!;
  }
}

/** A staged file need not be on the disk. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}
