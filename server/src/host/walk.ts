import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileError } from './file-error';
import { type FolderEntry, GitIgnore } from './git/ignore';

/** Folders of other people's files, which are never entered unless they are asked for. */
export const FOREIGN_FOLDERS = new Set(['.git', '.hg', '.svn', 'node_modules', '.venv', '__pycache__']);

export interface WalkOptions {
  /** `false` to list ignored files too. */
  readonly gitIgnore?: GitIgnore | false;
  /** Hears of a folder that cannot be read; the walk goes on. */
  readonly onError?: (error: Error) => void;
}

/** The regular files under a folder, in order. Links are not followed, so no file is met twice. */
export function* walkFiles(
  root: string,
  skip: (path: string, isFolder: boolean) => boolean = () => false,
  { gitIgnore = new GitIgnore(), onError }: WalkOptions = {},
): Generator<string> {
  const top = resolve(root);
  if (gitIgnore) gitIgnore.admit(top);
  const pending: FolderEntry[] = [{ path: top, isFolder: true }];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    if (!entry.isFolder) {
      yield entry.path;
      continue;
    }
    const entries = entriesOf(entry.path, onError);
    const kept = gitIgnore ? gitIgnore.keep(entry.path, entries) : entries;
    for (const child of kept.toReversed()) if (!skip(child.path, child.isFolder)) pending.push(child);
  }
}

function entriesOf(folder: string, onError: WalkOptions['onError']): FolderEntry[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => !FOREIGN_FOLDERS.has(entry.name) && (entry.isFile() || entry.isDirectory()))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map((entry) => ({ path: join(folder, entry.name), isFolder: entry.isDirectory() }));
  } catch (error) {
    onError?.(fileError('read', folder, error));
    return [];
  }
}
