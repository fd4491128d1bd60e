import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { prepareScenario } from './scenario';

test.each([
  ['Neovim', 'nvim', ['--headless', '--clean', '-n', 'note.md', '-S', join(__dirname, 'neovim.lua')]],
  ['Emacs', 'emacs', ['--batch', '--load', join(__dirname, 'emacs.el')]],
])('%s shows a diagnostic, applies a fix after an emoji and adds a word', (_, program, args) => {
  const { project, env, expectDone } = prepareScenario();
  const run = spawnSync(program, args, {
    cwd: project,
    env: { ...process.env, ...env, LC_ALL: 'C.UTF-8' },
    encoding: 'utf8',
    timeout: 240_000,
  });
  expect(run.status, `${run.error ?? ''}${run.stdout}${run.stderr}`).toBe(0);
  expectDone();
});
