/** The hooks of the last commit, installed and run by pre-commit itself. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { cleanEnvironment } from '../support/cli';
import { repositoryWith } from '../support/git';

const WRONG = 'We recieve the mail.\n';
const tools = mkdtempSync(join(tmpdir(), 'emend-hooks-'));
const preCommit = join(tools, 'python/bin/pre-commit');

beforeAll(() => {
  execFileSync('python3', ['-m', 'venv', join(tools, 'python')]);
  execFileSync(join(tools, 'python/bin/pip'), ['install', '--quiet', '--requirement', 'test/hooks/requirements.txt']);
});
afterAll(() => rmSync(tools, { recursive: true, force: true }));

function projectWith(hooks: object[], files = {}) {
  const rev = execFileSync('git', ['rev-parse', 'HEAD']).toString().trim();
  const settings = { repos: [{ repo: resolve('.'), rev, hooks }] };
  const project = repositoryWith({ ...files, '.pre-commit-config.yaml': settings });
  const env = { ...cleanEnvironment(project.root), PRE_COMMIT_HOME: join(tools, 'home') };
  const run = (command: string, args: string[]) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: project.root, env, encoding: 'utf8' });
    return { status, output: stdout + stderr };
  };
  const installed = run(preCommit, ['install', '--install-hooks', '-t', 'pre-commit', '-t', 'commit-msg']);
  expect(installed.status, installed.output).toBe(0);
  return { ...project, tryCommit: (message = 'Add a note') => run('git', ['commit', '--all', '--message', message]) };
}

test.each([[{}], [{ args: ['--quick', '--dialect', 'british'] }]])('emend stops a mistake, with %j', (more) => {
  const project = projectWith([{ id: 'emend', ...more }], { '-notes.md': '' });
  project.write('-notes.md', `${WRONG}\nThe color is red.\n`);
  const { status, output } = project.tryCommit();
  expect([status, output]).toEqual([1, expect.stringContaining('-notes.md:1:4: warning')]);
  expect(output.includes('spelling/dialect')).toBe('args' in more);
  project.write('-notes.md', 'We receive the mail.\n');
  expect(project.tryCommit().status).toBe(0);
});

test('emend-fix with --staged corrects the new mistake alone', () => {
  const project = projectWith([{ id: 'emend-fix', args: ['--quick', '--staged'] }], { 'a.md': WRONG });
  project.write('a.md', `${WRONG}\nKeep it in a seperate box.\n`);
  expect(project.tryCommit()).toEqual({ status: 1, output: expect.stringContaining('files were modified') });
  expect(project.read('a.md')).toBe(`${WRONG}\nKeep it in a separate box.\n`);
  expect(project.tryCommit().status).toBe(0);
});

test('emend-commit-message takes arguments, and goes by core.commentChar', () => {
  const project = projectWith([{ id: 'emend-commit-message', args: ['--quick'] }], { 'a.md': '' });
  project.git('config', 'core.commentChar', ';');
  project.write('a.md', 'Hello.\n');
  expect(project.tryCommit(`Add a note\n\n#1 ${WRONG}`)).toEqual({
    status: 1,
    output: expect.stringContaining('recieve'),
  });
  expect(project.tryCommit(`Add a note\n\n; ${WRONG}`).status).toBe(0);
});
