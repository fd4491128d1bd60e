import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { matchWithin } from '../checker/settings/patterns';
import { messageOf } from '../core/errors';
import { withForwardSlashes } from '../core/paths';
import { readText } from './text-file';

/** Some globs backtrack without end; an honest ignore file needs a thousandth of this. */
const MAX_MILLISECONDS = 2000;

interface IgnoreFile {
  readonly path: string;
  readonly folder: string;
  rules: Ignore;
}

export interface Entry {
  readonly path: string;
  readonly isFolder: boolean;
}

/** The `.gitignore` files from a path up to the root of its repository. */
export class GitIgnore {
  private readonly filesByFolder = new Map<string, readonly IgnoreFile[]>();
  private readonly admitted = new Set<string>();

  constructor(private readonly warn: (message: string) => void = () => {}) {}

  ignores(path: string, isFolder = false): boolean {
    return this.keep(dirname(path), [{ path, isFolder }]).length === 0;
  }

  /** Those of a folder's entries that are not ignored. */
  keep(folder: string, entries: readonly Entry[]): Entry[] {
    const ignored = new Map<Entry, boolean>();
    for (const file of this.filesOver(folder)) {
      const names = entries.map(
        ({ path, isFolder }) => withForwardSlashes(relative(file.folder, path)) + (isFolder ? '/' : ''),
      );
      const verdicts = matchWithin(MAX_MILLISECONDS, () => names.map((name) => file.rules.test(name)));
      verdicts?.forEach((verdict, at) => {
        if (verdict.ignored || verdict.unignored) ignored.set(entries[at], verdict.ignored);
      });
      if (!verdicts) {
        this.warn(`${file.path} is left out: one of its patterns takes too long to match`);
        file.rules = rulesOf('');
      }
    }
    return entries.filter((entry) => !ignored.get(entry));
  }

  /** Whoever asks for an ignored folder by name means it: within it, only its own ignore files count. */
  admit(folder: string): void {
    if (this.admitted.has(folder)) return;
    this.admitted.add(folder);
    if (this.ignores(folder, true)) this.filesByFolder.set(folder, this.read(folder, '.gitignore'));
  }

  /** Outermost first. */
  private filesOver(folder: string): readonly IgnoreFile[] {
    let files = this.filesByFolder.get(folder);
    if (!files) {
      const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
      const outer = isTop ? this.read(folder, '.git/info/exclude') : this.filesOver(dirname(folder));
      this.filesByFolder.set(folder, (files = [...outer, ...this.read(folder, '.gitignore')]));
    }
    return files;
  }

  private read(folder: string, name: string): IgnoreFile[] {
    const path = join(folder, name);
    try {
      return existsSync(path) ? [{ path, folder, rules: rulesOf(readText(path)) }] : [];
    } catch (error) {
      this.warn(messageOf(error));
      return [];
    }
  }
}

function rulesOf(text: string): Ignore {
  const ignorecase = process.platform !== 'linux';
  return ignore({ ignorecase, allowRelativePaths: true }).add(text.split(/\r\n?|\n/));
}
