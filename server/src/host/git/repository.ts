/**
 * Asks Git what is tracked, ignored or changed, and how comments start in a commit message.
 * It must not change a repository, or know what is checked.
 */
import { homedir } from 'node:os';
import { join, posix, relative, resolve } from 'node:path';
import { withForwardSlashes } from '../../core';
import { nodeFileSystem } from '../file-system';
import { askGit, fieldsOf } from './command';

const repositories = new Map<string, Repository>();

/** What ignore files alone cannot tell. Without Git, nothing is tracked and every setting has its default. */
export class Repository {
  /** A worktree or a submodule keeps these elsewhere. */
  private readonly gitFolder: string;
  private readonly commonFolder: string;
  private readonly answers = new Map<string, { readonly stamp: string; readonly value: unknown }>();

  static at(root: string): Repository {
    if (!repositories.has(root)) repositories.set(root, new Repository(root));
    return repositories.get(root)!;
  }

  private constructor(private readonly root: string) {
    this.gitFolder = resolve(root, pointerIn(join(root, '.git'))?.replace(/^gitdir: /, '') ?? '.git');
    this.commonFolder = resolve(this.gitFolder, pointerIn(join(this.gitFolder, 'commondir')) ?? '.');
  }

  /** The ignore files that lie outside the working tree, weakest first. */
  excludeFiles(): string[] {
    const own = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git');
    const settings = [join(this.commonFolder, 'config'), join(homedir(), '.gitconfig'), join(own, 'config')];
    const named = this.until(settings, () => askGit(this.root, ['config', '--path', 'core.excludesFile']));
    const users = named === '' ? [] : [resolve(this.root, named ?? join(own, 'ignore'))];
    return [...users, join(this.commonFolder, 'info/exclude')];
  }

  /** A folder is tracked if a file in it is. */
  tracks(path: string): boolean {
    const tracked = this.until([join(this.gitFolder, 'index')], () => {
      const names = new Set<string>();
      for (const file of fieldsOf(askGit(this.root, ['ls-files', '-z']) ?? '')) {
        for (let name = file; name !== '.' && !names.has(name); name = posix.dirname(name)) names.add(name);
      }
      return names;
    });
    return tracked.has(withForwardSlashes(relative(this.root, path)));
  }

  /** Keeps an answer until one of these files changes, since the server asks at every scan. */
  private until<Value>(files: readonly string[], ask: () => Value): Value {
    const stamp = files.map((file) => nodeFileSystem.stamp(file)).join();
    if (this.answers.get(files[0])?.stamp !== stamp) this.answers.set(files[0], { stamp, value: ask() });
    return this.answers.get(files[0])!.value as Value;
  }
}

function pointerIn(file: string): string | undefined {
  try {
    return nodeFileSystem.text(file).trim();
  } catch {
    // It is a folder, or it is not there.
    return undefined;
  }
}
