import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, watch } from 'node:fs';
import { applyPatch } from 'diff';
import { expect, test } from 'vitest';
import { CLI, cleanEnvironment, emend } from '../support/cli';
import { folderWith } from '../support/folder';
import { completion, modelServer } from '../support/model-server';

const WRONG = 'They are kept seperately.\n';
const RIGHT = 'They are kept separately.\n';

function start(root, args) {
  return spawn(process.execPath, [CLI, 'fix', ...args], { cwd: root, env: cleanEnvironment(root) });
}

test('every byte but the correction is kept', () => {
  const saved = (word) => ({
    'mark.md': Buffer.from(`\uFEFF😀 They are kept ${word}.\r\nThat is all.\n`),
    'wide.txt': Buffer.from(`\uFEFFThey are kept ${word}.\rThat is all.`, 'utf16le').swap16(),
    'legacy.txt': Buffer.from(`\x93They are kept ${word} at the caf\xe9.\x94\r\n`, 'latin1'),
  });
  const folder = folderWith(saved('seperately'));
  expect(emend(folder.root, ['fix', '.'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('3 fixes in 3'),
  });
  expect(Object.fromEntries(readdirSync(folder.root).map((name) => [name, folder.bytes(name)]))).toEqual(
    saved('separately'),
  );
});

test('a fix that is not safe takes --unsafe', () => {
  const folder = folderWith({ 'a.py': 'total = 1\nprint(totl)\n' });
  expect([emend(folder.root, ['fix', 'a.py']).status, folder.read('a.py')]).toEqual([1, 'total = 1\nprint(totl)\n']);
  expect(emend(folder.root, ['fix', '--unsafe', 'a.py']).status).toBe(0);
  expect(folder.read('a.py')).toBe('total = 1\nprint(total)\n');
});

test('--diff prints a patch and writes nothing', () => {
  const folder = folderWith({ 'a.md': `Café\r\n\r\n${WRONG}` });
  const { status, stdout } = emend(folder.root, ['fix', '--diff', 'a.md']);
  expect([status, ...stdout.split('\n', 2)]).toEqual([1, '--- a/a.md', '+++ b/a.md']);
  expect(applyPatch(folder.read('a.md'), stdout)).toBe(`Café\r\n\r\n${RIGHT}`);
});

test.each([WRONG, RIGHT])('standard input goes to standard output: %j', (input) => {
  const result = emend(folderWith().root, ['fix', '--language', 'markdown', '-'], { input });
  expect(result).toMatchObject({ status: 0, stdout: RIGHT });
});

test('--interactive chooses, skips, types, adds a word and quits', () => {
  const text = (...words) => words.map((word) => `We ${word} the mail.\n\n`).join('');
  const folder = folderWith({ 'a.md': text('recieve', 'seperate', 'reciev', 'delivr', 'delivr', 'recieved') });
  const { status } = emend(folder.root, ['fix', '-i', 'a.md'], { input: 'what\n1\ns\nt\nburn\na\nq\n' });
  expect(folder.read('a.md')).toBe(text('receive', 'seperate', 'burn', 'delivr', 'delivr', 'recieved'));
  expect([status, JSON.parse(folder.read('emend.json'))]).toEqual([1, { words: ['delivr'] }]);
});

test('--interactive explains a finding in the words of the model that the flags name', async () => {
  const { endpoint, requests } = await modelServer(completion('There is a rat in it.\x1b[2J'));
  const child = start(folderWith({ 'a.md': WRONG }).root, ['-i', '--endpoint', endpoint, 'a.md']);
  child.stdin.end('e\nq\n');
  const shown = (await child.stderr.toArray()).join('');
  expect([requests.length, shown]).toEqual([1, expect.stringContaining('There is a rat in it. [2J')]);
});

test('a file that changed since it was read is left alone', async () => {
  const folder = folderWith({ 'a.md': WRONG });
  const child = start(folder.root, ['-i', 'a.md']);
  await once(child.stderr, 'data');
  folder.write('a.md', `Newer. ${WRONG}`);
  child.stdin.end('1\n');
  expect([(await once(child, 'exit'))[0], folder.read('a.md')]).toEqual([2, `Newer. ${WRONG}`]);
});

test.each(['SIGKILL', 'SIGINT'] as const)('%s in the middle of a write leaves each file old or new', async (signal) => {
  const names = Array.from({ length: 500 }, (_, n) => `${n}.md`);
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, WRONG])));
  const child = start(folder.root, ['.']);
  const watcher = watch(folder.root).once('change', () => child.kill(signal));
  const [, endedBy] = await once(child, 'exit');
  watcher.close();
  expect(endedBy).toBe(signal);
  expect(names.map(folder.read).filter((text) => text !== WRONG && text !== RIGHT)).toEqual([]);
  if (signal === 'SIGINT') expect(readdirSync(folder.root)).toHaveLength(names.length);
});

test('--interactive counts its questions, and Ctrl-C keeps the fixes that were accepted', async () => {
  const folder = folderWith({ 'a.md': WRONG, 'b.md': `${WRONG}\n\n${WRONG}`, 'c.md': WRONG });
  const child = start(folder.root, ['-i', '.']);
  child.stdin.write('1\n1\n');
  let shown = '';
  child.stderr.on('data', (data) => {
    if (!shown.includes('3 of 4') && (shown += data).includes('3 of 4')) child.kill('SIGINT');
  });
  const [, endedBy] = await once(child, 'exit');
  expect([endedBy, shown.match(/\d of \d/g)]).toEqual(['SIGINT', ['1 of 4', '2 of 4', '3 of 4']]);
  expect(['a.md', 'b.md', 'c.md'].map(folder.read)).toEqual([RIGHT, `${RIGHT}\n\n${WRONG}`, WRONG]);
});
