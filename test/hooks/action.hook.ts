/** The steps of the last commit's action.yml, run by Bash in a fresh copy, as a runner would. */
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { cleanEnvironment } from '../support/cli';
import { repositoryWith } from '../support/git';

const WRONG = 'We recieve the mail.\n';
const copy = mkdtempSync(join(tmpdir(), 'emend-action-'));

beforeAll(() => void execFileSync('git', ['clone', '--quiet', '--shared', '.', copy]));
afterAll(() => rmSync(copy, { recursive: true, force: true }));

function runAction(workspace: string, given: Record<string, string>) {
  const { inputs, runs } = parse(readFileSync(join(copy, 'action.yml'), 'utf8'));
  const filled = (text: string) =>
    text.replace(/\$\{\{ (?:inputs\.(\S+)|github\.action_path) \}\}/g, (_, name) =>
      name ? (given[name] ?? inputs[name].default) : copy,
    );
  const [build, check] = runs.steps.map((step) => {
    const own = Object.entries<string>(step.env ?? {}).map(([name, value]) => [name, filled(value)]);
    return spawnSync(step.shell, ['--noprofile', '--norc', '-eo', 'pipefail', '-c', filled(step.run)], {
      cwd: resolve(workspace, filled(step['working-directory'])),
      env: { ...cleanEnvironment(workspace), GITHUB_ACTION_PATH: copy, ...Object.fromEntries(own) },
      encoding: 'utf8',
    });
  });
  expect(build.status, build.stderr).toBe(0);
  return check;
}

test('with no inputs, it annotates a mistake and fails', () => {
  expect(runAction(repositoryWith({ 'a.md': WRONG }).root, {})).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^::warning file=a\.md,line=1,/),
  });
});

test('its inputs stay text, and the report has paths from the root', () => {
  const name = '$(touch ran) b.md';
  const project = repositoryWith({ 'docs/a.md': WRONG, [`docs/${name}`]: WRONG, 'docs/c.md': WRONG });
  const { status, stdout } = runAction(project.root, {
    'working-directory': 'docs',
    paths: `a.md\n${name}\n`,
    args: '--quick --fail-on error',
    'sarif-file': 'out/emend.sarif',
  });
  const { results } = JSON.parse(project.read('docs/out/emend.sarif')).runs[0];
  const paths = results.map(({ locations }) => decodeURIComponent(locations[0].physicalLocation.artifactLocation.uri));
  expect([status, stdout, paths]).toEqual([0, '', ['docs/a.md', `docs/${name}`]]);
  expect(existsSync(project.path('docs/ran'))).toBe(false);
});
