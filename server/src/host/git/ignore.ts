import { existsSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { matchWithin } from '../../checker';
import { messageOf, withForwardSlashes } from '../../core';
import { readText } from '../text-file';
import { repositoryOf } from './command';
import { Repository } from './repository';

/** Some globs backtrack without end; an honest ignore file needs a thousandth of this. */
const MAX_MILLISECONDS = 2000;

interface IgnoreFile {
  readonly path: string;
  readonly folder: string;
  rules: Ignore;
}

export interface FolderEntry {
  readonly path: string;
  readonly isFolder: boolean;
}

/** What Git ignores: whatever its ignore files match, from a path up to the repository's root, unless it is tracked. */
export class GitIgnore {
  private readonly filesByFolder = new Map<string, readonly IgnoreFile[]>();
  private readonly admitted = new Set<string>();

  constructor(private readonly warn: (message: string) => void = () => {}) {}

  ignores(path: string, isFolder = false): boolean {
    return this.keep(dirname(path), [{ path, isFolder }]).length === 0;
  }

  /** Those of a folder's entries that are not ignored. */
  keep(folder: string, entries: readonly FolderEntry[]): FolderEntry[] {
    const matched = this.matched(folder, entries);
    const root = matched.size > 0 ? repositoryOf(folder) : undefined;
    return entries.filter((entry) => !matched.has(entry) || (root && Repository.at(root).tracks(entry.path)));
  }

  /** Whoever asks for an ignored folder by name means it: within it, only its own ignore files count. */
  admit(folder: string): void {
    if (this.admitted.has(folder)) return;
    this.admitted.add(folder);
    const isMatched = this.matched(dirname(folder), [{ path: folder, isFolder: true }]).size > 0;
    if (isMatched && !isRoot(folder)) this.filesByFolder.set(folder, this.read(folder));
  }

  private matched(folder: string, entries: readonly FolderEntry[]): Set<FolderEntry> {
    const ignored = new Set<FolderEntry>();
    for (const file of this.filesOver(folder)) {
      const names = entries.map(
        ({ path, isFolder }) => withForwardSlashes(relative(file.folder, path)) + (isFolder ? '/' : ''),
      );
      const verdicts = matchWithin(MAX_MILLISECONDS, () => names.map((name) => file.rules.test(name)));
      verdicts?.forEach((verdict, at) => {
        if (verdict.ignored) ignored.add(entries[at]);
        else if (verdict.unignored) ignored.delete(entries[at]);
      });
      if (!verdicts) {
        this.warn(`${file.path} is left out: one of its patterns takes too long to match`);
        file.rules = rulesOf('');
      }
    }
    return ignored;
  }

  /** Outermost first. */
  private filesOver(folder: string): readonly IgnoreFile[] {
    let files = this.filesByFolder.get(folder);
    if (!files) {
      this.filesByFolder.set(folder, (files = [...this.filesOutside(folder), ...this.read(folder)]));
    }
    return files;
  }

  private filesOutside(folder: string): readonly IgnoreFile[] {
    if (!isRoot(folder)) return dirname(folder) === folder ? [] : this.filesOver(dirname(folder));
    return Repository.at(folder)
      .excludeFiles()
      .flatMap((path) => this.read(folder, path));
  }

  private read(folder: string, path = join(folder, '.gitignore')): IgnoreFile[] {
    try {
      // People switch core.excludesFile off by naming /dev/null.
      return existsSync(path) && statSync(path).isFile() ? [{ path, folder, rules: rulesOf(readText(path)) }] : [];
    } catch (error) {
      this.warn(messageOf(error));
      return [];
    }
  }
}

function isRoot(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

function rulesOf(text: string): Ignore {
  const ignorecase = process.platform !== 'linux';
  return ignore({ ignorecase, allowRelativePaths: true }).add(text.split(/\r\n?|\n/));
}
