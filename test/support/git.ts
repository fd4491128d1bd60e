import { execFileSync, spawnSync } from 'node:child_process';
import { cleanEnvironment } from './cli';
import { folderWith } from './folder';

/** `npm test` needs only Node, so the tests that use Git are skipped without it. */
export const HAS_GIT = spawnSync('git', ['--version']).status === 0;

/** A repository that lasts for one test, with these files committed to `main`. */
export function repositoryWith(files: Record<string, unknown> = {}) {
  const folder = folderWith(files);
  const git = (...args: string[]) =>
    execFileSync('git', args, { cwd: folder.root, env: cleanEnvironment(folder.root), stdio: 'pipe' }).toString();
  const commit = () => {
    git('add', '--all');
    git('commit', '--allow-empty', '--message', 'Change');
  };
  git('init', '--initial-branch', 'main');
  git('config', 'user.name', 'Test');
  git('config', 'user.email', 'test@example.com');
  commit();
  return { ...folder, git, commit };
}
