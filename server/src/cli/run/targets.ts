import { existsSync, statSync } from 'node:fs';
import { dirname, extname, isAbsolute, join, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { runPatterns } from '../../checker';
import { withForwardSlashes } from '../../core';
import { GitIgnore, walkFiles } from '../../host';
import { fail } from '../exit-code';
import { warn } from '../terminal';
import { ChangedFiles } from './changed-files';
import { comparesVersions } from './options';
import type { Target } from './outcome';
import type { CheckSession } from './session';

export const STANDARD_INPUT = '-';

/** Turns the command line's files, folders and globs into the files to check, each once. */
export class TargetFinder {
  /** The files in its folders whose names tell of no language that Emend checks. */
  readonly unknown = new Set<string>();
  private readonly gitIgnore: GitIgnore | false;
  private readonly changed: ChangedFiles | undefined;

  constructor(private readonly session: CheckSession) {
    this.gitIgnore = session.options.ignore !== false && new GitIgnore(warn);
    if (this.gitIgnore) this.gitIgnore.admit(process.cwd());
    if (comparesVersions(session.options)) this.changed = new ChangedFiles(session.options);
  }

  find(written: readonly string[]): Target[] {
    const targets = new Map<string, Target>();
    for (const target of written.flatMap((each) => this.expand(each))) {
      if (targets.get(target.path)?.origin !== 'named') targets.set(target.path, target);
    }
    for (const path of targets.keys()) this.unknown.delete(path);
    return [...targets.values()];
  }

  private expand(written: string): Target[] {
    if (written === STANDARD_INPUT) {
      if (this.changed) throw new Error('--since and --staged compare files, so they cannot take standard input');
      const name = this.session.options.stdinPath ?? '<stdin>';
      return [{ path: resolve(name), name, origin: 'input' }];
    }
    const onlyIfOwn = this.passesOverIn(resolve(folderOf(written)));
    const targetAt = (path: string, origin: Target['origin']): Target => ({
      path,
      name: withForwardSlashes(isAbsolute(written) ? path : relative('.', path)),
      origin,
      onlyIfOwn: onlyIfOwn && origin !== 'named',
      change: this.changed?.at(path),
    });
    const path = resolve(written);
    const exists = existsSync(path);
    if (isFolder(path)) {
      const files = this.filesUnder(path);
      for (const file of files) if (!this.mayBeOurs(file)) this.unknown.add(file);
      return files.flatMap((file) => (this.unknown.has(file) ? [] : targetAt(file, 'folder')));
    }
    if (!exists && picomatch.scan(written).isGlob) return this.matching(written).map((file) => targetAt(file, 'glob'));
    if (exists && this.changed && !this.changed.at(path)) return [];
    // A missing file stays on the list, and fails when it is read.
    if (!exists || !this.isIgnored(path)) return [targetAt(path, 'named')];
    warn(`skipped ${written}: it is ignored; --no-ignore takes it`);
    return [];
  }

  isIgnored(path: string): boolean {
    return this.gitIgnore && (this.gitIgnore.ignores(path) || this.session.settings.isIgnored(path));
  }

  /** Whoever names a generated or vendored folder means it. */
  private passesOverIn(folder: string): boolean {
    const { options, checker } = this.session;
    if (options.includeGenerated || options.ignore === false) return false;
    const provenance = checker.engines.provenance.of(withForwardSlashes(join(folder, 'file')));
    return provenance !== 'generated' && provenance !== 'vendored';
  }

  private matching(written: string): string[] {
    const { base, glob } = picomatch.scan(withForwardSlashes(written), { unescape: true });
    const folder = resolve(base);
    const pattern = picomatch.makeRe(glob, { dot: true });
    const matches = (file: string): boolean => {
      const name = withForwardSlashes(relative(folder, file));
      return runPatterns([pattern], name, () => pattern.test(name))[0] ?? false;
    };
    const files = isFolder(folder) ? this.filesUnder(folder).filter(matches) : [];
    if (files.length === 0 && !(this.changed && isFolder(folder))) fail(`no file matches ${written}`);
    return files;
  }

  private filesUnder(folder: string): string[] {
    const { gitIgnore, session } = this;
    const { settings } = session;
    const skip = (path: string, folder: boolean): boolean =>
      gitIgnore && (settings.isIgnored(path, folder) || (!folder && settings.isLeftOut(path)));
    if (this.changed) return this.changed.under(folder).filter((path) => !skip(path, false));
    return [...walkFiles(folder, skip, { gitIgnore, onError: (error) => fail(error.message) })];
  }

  /** A file with no extension has to be read to tell. */
  private mayBeOurs(path: string): boolean {
    const { checker, settings } = this.session;
    return extname(path) === '' || checker.languageOf(path, { settings: settings.settingsFor(path) }) !== undefined;
  }
}

/** The current folder, and those that a command line names or takes files from. */
export function foldersOf(written: readonly string[]): string[] {
  return [...new Set(['.', ...written].map((path) => resolve(folderOf(path))))];
}

function folderOf(written: string): string {
  if (existsSync(written)) return isFolder(written) ? written : dirname(written);
  return picomatch.scan(written).isGlob ? picomatch.scan(written).base : '.';
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}
