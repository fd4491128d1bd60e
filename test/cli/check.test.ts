import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLI, cleanEnvironment, emend } from '../support/cli';
import { folderWith } from '../support/folder';

const WRONG = 'We recieve the mail.\n';
const RIGHT = 'We receive the mail.\n';

function check(root, args, options = {}) {
  const result = emend(root, ['check', '--format', 'json', ...args], options);
  const { files } = JSON.parse(result.stdout);
  const counts = Object.fromEntries(files.map(({ path, findings }) => [path, findings.length]));
  return { ...result, files, counts };
}

test('the examples show all four kinds of mistake, and a grammar of the user’s own', () => {
  const { status, files, counts, stderr } = check('.', ['examples']);
  const categories = new Set(files.flatMap(({ findings }) => findings.map(({ category }) => category)));
  expect(categories).toEqual(new Set(['spelling', 'grammar', 'syntax', 'symbol']));
  expect(counts).toMatchObject({ 'examples/room.sums': 1, 'examples/sums.ecfg': 0, 'examples/emend.json': 0 });
  expect([status, stderr]).toEqual([1, '']);
});

test('the report says how likely a mistake in prose is', () => {
  const { files } = check(folderWith({ 'a.md': WRONG, 'b.json': '[1 2]' }).root, ['a.md', 'b.json']);
  expect(files.map(({ findings }) => findings[0].confidence)).toEqual([expect.closeTo(1, 1), undefined]);
});

test('folders and globs give each file once, less the ignored, the binary and the unknown', () => {
  const { root } = folderWith({
    '.gitignore': 'built/',
    'cspell.yaml': 'ignorePaths: [vendor, "*.yaml"]',
    'built/a.md': WRONG,
    'vendor/a.md': WRONG,
    'docs/A.MD': WRONG,
    'docs/[id].txt': RIGHT,
    'docs/binary.md': Buffer.alloc(9),
    'docs/picture.xyz': WRONG,
  });
  const everything = check(root, ['.', 'docs/*.MD', 'docs/[id].txt']);
  expect(everything).toMatchObject({ status: 1, stderr: 'emend: skipped docs/binary.md: it is binary\n' });
  expect(everything.counts).toEqual({ 'docs/A.MD': 1, 'docs/[id].txt': 0 });

  const fromHook = ['built/a.md', 'vendor/a.md'];
  expect(check(root, fromHook)).toMatchObject({
    status: 0,
    files: [],
    stderr: expect.stringContaining('it is ignored'),
  });
  expect(check(root, ['--no-ignore', ...fromHook]).counts).toEqual({ 'built/a.md': 1, 'vendor/a.md': 1 });
});

test('a missing path gets one line and exit code 2, and the rest is checked', () => {
  const { status, stderr, counts } = check(folderWith({ 'a.md': WRONG }).root, ['gone.md', '*.rs', 'a.md']);
  expect(stderr).toBe('emend: no file matches *.rs\nemend: cannot read gone.md: no such file or directory\n');
  expect([status, counts]).toEqual([2, { 'a.md': 1 }]);
});

test('a run that could read nothing does not say that it found nothing', () => {
  expect(emend(folderWith().root, ['check', 'gone.md'])).toMatchObject({ status: 2, stdout: '' });
});

test.each([[['check', '--format', 'xml']], [['check', '--language', 'elvish', '-']], [['chek']]])(
  'bad usage gives exit code 2: %j',
  (args) => {
    expect(emend(folderWith().root, args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/./) });
  },
);

test('standard input is decoded, and takes the settings of the path that it stands for', () => {
  const { root } = folderWith({ 'docs/emend.json': { rules: { spelling: 'error' } } });
  const input = Buffer.from(`\uFEFF\`teh\`\r\n\r\n${WRONG}`, 'utf16le');
  expect(check(root, ['--stdin-path', 'docs/a.md', '-'], { input }).files).toMatchObject([
    { path: 'docs/a.md', findings: [{ severity: 'error', start: 12, line: 3, column: 4 }] },
  ]);
});

test('a bad settings file is reported at the fault, and checking goes on', () => {
  const { root } = folderWith({ 'emend.json': '{\n  "dialect": 3,\n  "words": ["recieve"]\n}', 'a.md': WRONG });
  expect(check(root, ['a.md'])).toMatchObject({
    status: 1,
    counts: { 'a.md': 0 },
    stderr: expect.stringMatching(/^emend: emend\.json:2:14: error: "dialect" must be one of .*\n$/),
  });
});

test('a huge file is skipped with a note', () => {
  const folder = folderWith({ 'huge.md': '' });
  truncateSync(folder.path('huge.md'), 100 * 2 ** 20);
  expect(check(folder.root, ['.'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Skipped this file: it is larger than 32 MB'),
  });
});

test('NO_COLOR wins over FORCE_COLOR', () => {
  const { root } = folderWith({ 'a.md': WRONG });
  expect(emend(root, ['check'], { env: { FORCE_COLOR: '1' } }).stdout).toContain('\x1b[33m^^^^^^^');
  expect(emend(root, ['check'], { env: { FORCE_COLOR: '1', NO_COLOR: '1' } }).stdout).toContain('|    ^^^^^^^ ');
});

test('a closed pipe ends the run quietly, with the findings’ exit code', async () => {
  const { root } = folderWith({ 'a.md': WRONG, 'b.md': WRONG });
  const child = spawn(process.execPath, [CLI, 'check'], { cwd: root, env: cleanEnvironment(root) });
  child.stdout.destroy();
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
  expect([status, errors.join('')]).toEqual([1, '']);
});

test('two threads give the same report as one', () => {
  const notes = Array.from({ length: 40 }, (_, n) => [`${n}.md`, `${WRONG}Section ${n} is longer then teh rest.`]);
  const { root } = folderWith({
    ...Object.fromEntries(notes),
    'shapes.py': 'def area(side):\n    return side * side\n',
    'use.py': 'from shapes import aera\n',
  });
  const [one, two] = ['1', '2'].map((jobs) => check(root, ['--jobs', jobs]));
  expect(one.counts['use.py']).toBe(1);
  expect(two).toEqual(one);
});

test('the cache is used until the text, the settings or an imported name changes', () => {
  const folder = folderWith({
    'a.md': WRONG,
    'b.md': WRONG,
    'shapes.py': 'def area(side):\n    return side * side\n',
    'use.py': 'from shapes import area\n',
  });
  const cached = () => check(folder.root, ['--cache', '*.{md,py}']);
  const first = cached();
  expect(folder.read('.emend-cache')).toContain('recieve');
  expect(cached()).toEqual(first);

  folder.write('a.md', RIGHT);
  folder.write('shapes.py', 'def areas(side):\n    return side * side\n');
  expect(cached().counts).toEqual({ 'a.md': 0, 'b.md': 1, 'shapes.py': 0, 'use.py': 1 });
  folder.write('emend.json', { words: ['recieve'] });
  expect(cached().counts['b.md']).toBe(0);
});

test('the cache notices a change to a file that was not named, and one that another run has seen', () => {
  const folder = folderWith({ 'a.md': '[Read](giude.md) it.\n', 'b.md': 'It works.\n' });
  const cached = (name) => check(folder.root, ['--quick', '--cache', name]).counts[name];
  expect(cached('a.md')).toBe(0);
  const stored = folder.read('.emend-cache');
  expect([cached('a.md'), folder.read('.emend-cache')]).toEqual([0, stored]);
  folder.write('guide.md', 'It works.\n');
  expect([cached('b.md'), cached('a.md'), cached('a.md')]).toEqual([0, 1, 1]);
});

test('after an edit, the cache gives what a fresh check gives', () => {
  const folder = folderWith({ 'a.md': 'We recieve the mail. The keys is here.\n' });
  const report = (...flags) => emend(folder.root, ['check', '--format', 'json', ...flags, 'a.md']).stdout;
  report('--cache');
  folder.write('a.md', '# Teh mail\n\nIt is an new day. We recieve the mail.\nThe keys are here.\n');
  expect(report('--cache')).toBe(report());
  expect(report('--cache', '--dialect', 'british')).toBe(report('--dialect', 'british'));
});

test('the cache notices a changed heading that a link leads to, and a new file after a changed text', () => {
  const folder = folderWith({
    'a.md': '[Read](b.md#install) it.\n',
    'b.md': '# Install\n',
    'c.md': '[Read](giude.md) it.\n',
  });
  const cached = () => check(folder.root, ['--quick', '--cache', '?.md']).counts;
  expect(cached()).toEqual({ 'a.md': 0, 'b.md': 0, 'c.md': 0 });
  folder.write('b.md', '# Installs\n');
  expect(cached()).toEqual({ 'a.md': 1, 'b.md': 0, 'c.md': 0 });
  folder.write('guide.md', 'It works.\n');
  expect(cached()).toEqual({ 'a.md': 1, 'b.md': 0, 'c.md': 1 });
});

test('a damaged cache is ignored, and a file that is no cache is not overwritten', () => {
  const folder = folderWith({ 'a.md': WRONG, '.emend-cache': 'emend-cache 123\n[["trunc' });
  expect(check(folder.root, ['--cache']).counts).toEqual({ 'a.md': 1 });
  expect(emend(folder.root, ['check', '--cache-location', 'a.md']).status).toBe(2);
  expect(folder.read('a.md')).toBe(WRONG);
});

test('--fix points to the command that fixes', () => {
  const folder = folderWith({ 'a.md': WRONG });
  expect(emend(folder.root, ['check', '--fix'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"emend fix"'),
  });
  expect(folder.read('a.md')).toBe(WRONG);
});

test('a file whose name starts with a dash needs no -- before it', () => {
  expect(check(folderWith({ '-a.md': WRONG }).root, ['--quick', '-a.md']).counts).toEqual({ '-a.md': 1 });
});

test('the summary names only the commonest extensions of the files that were not checked', () => {
  const files = Object.fromEntries([...'0123456789'].map((digit) => [`release-3.${digit}`, '']));
  expect(emend(folderWith({ ...files, 'other-2.9': '' }).root, ['check']).stdout).toBe(
    'No findings in 0 files. Not checked: 2 .9, 1 .0, 1 .1, 1 .2, 1 .3, 1 .4, 1 .5, 1 .6, 2 more.\n',
  );
});

test('leaves nothing to a finalizer, on which early releases of Node 20 would hang at exit', () => {
  const folder = folderWith({
    'a.ts': 'const total = f(1;\nconsole.log(totl);\n',
    'b.md': '```go\nf(1\n```\n',
    'hook.cjs': `
      require('node:v8').setFlagsFromString('--expose-gc');
      const collect = require('node:vm').runInNewContext('gc');
      let finalized = 0;
      globalThis.FinalizationRegistry = class extends FinalizationRegistry {
        constructor() { super(() => finalized++); }
      };
      process.once('beforeExit', () => {
        collect();
        setTimeout(() => process.stderr.write(finalized + ' finalized'), 50);
      });`,
  });
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(folder.path('hook.cjs'))}` };
  expect(emend(folder.root, ['check', '--quick', 'a.ts', 'b.md'], { env }).stderr).toBe('0 finalized');
});
