import { existsSync, rmSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { BaselineUpdate } from '../../server/src/cli/baseline-update';
import { CheckSession } from '../../server/src/cli/run/session';
import { emend, found } from '../support/cli';
import { folderWith } from '../support/folder';
import { HAS_GIT, repositoryWith } from '../support/git';

const MAIL = 'We recieve the mail.\n';
const BOX = 'Keep it in a seperate box.\n';
const SETTINGS = { 'emend.json': { baseline: 'known.json', reader: false } };
const update = (root: string, ...args: string[]) => emend(root, ['check', '--quick', '--update-baseline', ...args]);
const entries = (text: string) => JSON.parse(text).findings.map(({ path, text }) => `${path} ${text}`);

test.skipIf(!HAS_GIT)('after a baseline, an edit and a rename, only the new mistake fails', () => {
  const project = repositoryWith({ 'docs/a.md': `${MAIL}\n${BOX}`, 'b.py': 'def f(total):\n    return totl\n' });
  const flags = ['--baseline', 'known.json'];
  expect(update(project.root, ...flags)).toMatchObject({ status: 0, stderr: expect.stringContaining('3 added') });
  project.commit();
  const written = project.read('known.json');

  project.write('docs/a.md', `# Post\n\n${BOX}\nIt comes at noon. ${MAIL}`);
  expect(found(project.root, flags)).toEqual({ status: 0, places: [] });
  project.git('mv', 'docs', 'guide');
  project.commit();
  expect(found(project.path('guide'), ['--baseline', '../known.json'])).toEqual({ status: 0, places: [] });

  project.write('guide/a.md', `You recieve a reply.\n\n${project.read('guide/a.md')}`);
  expect(found(project.root, flags)).toEqual({ status: 1, places: ['guide/a.md:1'] });
  expect(project.read('known.json')).toBe(written);
});

test.skipIf(!HAS_GIT)('the baselines of two branches merge', () => {
  const both = `${MAIL}\n${BOX}`;
  const project = repositoryWith({ ...SETTINGS, 'a.md': both, 'b.md': both });
  const change = (name: string, text: string) => {
    project.write(name, text);
    update(project.root);
    project.commit();
  };
  change('a.md', both);
  project.git('checkout', '-b', 'theirs');
  change('a.md', BOX);
  project.git('checkout', 'main');
  change('b.md', MAIL);
  project.git('merge', '--no-edit', 'theirs');
  expect(entries(project.read('known.json'))).toEqual(['a.md seperate', 'b.md recieve']);
});

test('emend.json names it for the folders below, and fix leaves its findings alone', () => {
  const folder = folderWith({ ...SETTINGS, 'docs/emend.json': {}, 'docs/a.md': MAIL });
  update(folder.root);
  expect(emend(folder.root, ['check', '--quick', 'docs', 'known.json'])).toMatchObject({
    status: 0,
    stdout: 'No findings in 2 files. The baseline hides 1.\n',
    stderr: '',
  });
  folder.write('docs/a.md', MAIL + BOX);
  expect(emend(folder.root, ['fix', '--quick', 'docs']).status).toBe(0);
  expect(folder.read('docs/a.md')).toBe(`${MAIL}Keep it in a separate box.\n`);
  expect(found(folder.root, ['--no-baseline'])).toEqual({ status: 1, places: ['docs/a.md:1'] });
});

test('an update replaces the entries of what it checked, and keeps the others', () => {
  const folder = folderWith({ ...SETTINGS, 'a.md': MAIL, 'docs/b.md': BOX, 'docs/c.md': BOX });
  update(folder.root);
  rmSync(folder.path('docs/c.md'));
  folder.write('docs/b.md', 'You recieve a reply.\n');
  expect(update(folder.root, 'docs').stderr).toBe('emend: known.json holds 2 findings: 1 added, 2 removed\n');
  expect(entries(folder.read('known.json'))).toEqual(['a.md recieve', 'docs/b.md recieve']);
});

test('it serves runs with and without the reader, and a quick update keeps what only the reader finds', async () => {
  const text = 'both reader quick';
  const { root, path, read } = folderWith({ 'a.md': text });
  const updated = async (quick: boolean, withReader: string[], withoutReader: string[]) => {
    const session = new CheckSession({ roots: [root], recording: true, quick }, { run: vi.fn() });
    // Which mistakes need the reader depends on the models, and is not at issue.
    vi.spyOn(session.checker, 'check').mockImplementation(async ({ settings }) => ({
      findings: (settings.prose.reader ? withReader : withoutReader).map((word) => {
        return { rule: 'spelling/typo', start: text.indexOf(word), end: text.indexOf(word) + word.length };
      }),
      notes: [],
    }));
    const update = new BaselineUpdate(session, [root], () => path('known.json'));
    update.record(await session.check({ path: path('a.md'), name: 'a.md', origin: 'named' }));
    const [summary] = await update.save();
    const { findings } = JSON.parse(read('known.json'));
    return [summary.split(': ').at(-1), findings.map(({ text, reader }) => (reader ? `${text}*` : text)).sort()];
  };
  expect(await updated(false, [], ['quick'])).toEqual(['1 added, 0 removed', ['quick']]);
  expect(await updated(false, ['both', 'reader'], ['both', 'quick'])).toEqual([
    '2 added, 0 removed',
    ['both', 'quick', 'reader*'],
  ]);
  expect(await updated(true, [], ['both'])).toEqual(['0 added, 1 removed', ['both', 'reader*']]);
  expect(await updated(false, ['both'], ['both'])).toEqual(['0 added, 1 removed', ['both']]);
});

test('the words in a baseline do not become jargon', () => {
  const names = ['a.md', 'b.md', 'c.md', 'd.md', 'e.md', 'f.md'];
  const folder = folderWith({
    ...SETTINGS,
    ...Object.fromEntries(names.map((name) => [name, 'Each modlet has a name.'])),
  });
  update(folder.root);
  expect(found(folder.root, ['--no-baseline']).places).toHaveLength(names.length);
});

test.each([
  [['--baseline', 'gone.json'], 'no such baseline'],
  [['--update-baseline'], 'needs --baseline FILE'],
  [['--update-baseline', '--baseline', 'a.md'], 'not a baseline'],
  [['--update-baseline', '--baseline', 'gone.json', 'a.md', 'gone.md'], 'was not written'],
  [['--update-baseline', '--baseline', 'gone.json', '--staged'], 'cannot be used with'],
])('%j fails with its cause, and writes nothing', (args, cause) => {
  const folder = folderWith({ 'a.md': MAIL });
  const { status, stderr } = emend(folder.root, ['check', '--quick', ...args]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect([folder.read('a.md'), existsSync(folder.path('gone.json'))]).toEqual([MAIL, false]);
});

test('settings cannot have a baseline written outside their folder', () => {
  const folder = folderWith({ 'project/emend.json': { baseline: '../known.json' } });
  expect(update(folder.path('project')).stderr).toContain('must be in this folder');
  expect(existsSync(folder.path('known.json'))).toBe(false);
});
