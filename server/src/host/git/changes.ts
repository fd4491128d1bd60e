import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_FILE_BYTES, type SkippedFile, TOO_LARGE, type TextFile, decodeText } from '../text-file';
import { askGit, fieldsOf, git } from './command';

export interface Comparison {
  /** A revision. Without one, `staged` compares with HEAD. */
  readonly since?: string;
  /** Compares the index, not the working tree. */
  readonly staged?: boolean;
}

/** A changed file, with the ids of its versions in the repository at `root`. */
export interface ChangedFile {
  readonly root: string;
  /** Absent if the file is new. */
  readonly before?: string;
  readonly staged?: string;
}

const REGULAR_FILE = /^100/;

/** The regular files whose content is new or changed, by absolute path. A rename that Git sees is followed. */
export function changesIn(
  root: string,
  { since, staged }: Comparison,
  warn: (message: string) => void,
): Map<string, ChangedFile> {
  const base = since === undefined ? [] : [forkPoint(root, since, warn)];
  const flags = ['--raw', '-z', '--no-abbrev', '--find-renames', '--ignore-submodules', '--diff-filter=AMRT'];
  const fields = fieldsOf(git(root, ['diff', ...flags, ...(staged ? ['--cached'] : []), ...base, '--']));
  const changes = new Map<string, ChangedFile>();
  for (let at = 0; at < fields.length; at++) {
    const [oldMode, mode, oldId, id, status] = fields[at].slice(1).split(' ');
    at += status.startsWith('R') ? 2 : 1;
    const before = REGULAR_FILE.test(oldMode) ? oldId : undefined;
    if (!REGULAR_FILE.test(mode) || id === before) continue;
    changes.set(join(root, fields[at]), { root, before, staged: staged ? id : undefined });
  }
  for (const name of staged ? [] : fieldsOf(git(root, ['ls-files', '-z', '--others', '--exclude-standard']))) {
    if (lstatSync(join(root, name), { throwIfNoEntry: false })?.isFile()) changes.set(join(root, name), { root });
  }
  return changes;
}

export function readVersion(root: string, id: string): TextFile | SkippedFile {
  const bytes = git(root, ['cat-file', 'blob', id]);
  return bytes.length > MAX_FILE_BYTES ? TOO_LARGE : decodeText(bytes);
}

/** Where HEAD parted from a revision, so that what has happened there since is not taken for our change. */
function forkPoint(root: string, revision: string, warn: (message: string) => void): string {
  // This one throws if Git cannot work here at all.
  const isShallow = String(git(root, ['rev-parse', '--is-shallow-repository'])).startsWith('true');
  const advice = isShallow ? '; this clone is shallow, and "git fetch --unshallow" completes it' : '';
  const commit = revision.startsWith('-') ? undefined : askGit(root, ['rev-parse', '--verify', `${revision}^{commit}`]);
  if (!commit || !/^[\da-f]+$/.test(commit)) throw new Error(`Git knows no commit "${revision}"${advice}`);
  const fork = askGit(root, ['merge-base', commit, 'HEAD']);
  if (!fork) warn(`found no commit that HEAD shares with ${revision}, so every difference from it counts${advice}`);
  return fork ?? commit;
}
