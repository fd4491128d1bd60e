import { expect, test } from 'vitest';
import { emend } from '../support/cli';
import { folderWith } from '../support/folder';

const BRACKETS = 'S -> S S | "(" S ")" | "(" ")"\n';
const run = (args, input = '', files = {}) =>
  emend(folderWith({ 'g.ecfg': BRACKETS, ...files }).root, args.split(' '), { input });

test('repair lists each string within the distance once', () => {
  const { status, stdout } = run('repair --grammar g.ecfg --distance 1 --all --format json', '( ( )');
  const { count, repairs } = JSON.parse(stdout);
  expect([status, count, repairs.map((repair) => repair.text).sort()]).toEqual([0, 3, ['( ( ) )', '( )', '( ) ( )']]);
  expect(repairs[0]).toEqual({ tokens: expect.any(Array), text: expect.any(String), distance: 1, cost: 5 });
});

test('complete prints a count past 2^53 in full', () => {
  const { stdout } = run('complete --grammar g.ecfg --k 1 --format json holes.txt', '', {
    'holes.txt': '_ '.repeat(70),
  });
  expect(stdout).toMatch(/^\{"count":3116285494907301262,"repairs":\[\{/);
});

test('parse draws a tree, or exits with 1', () => {
  expect(run('parse --grammar json --parser cyk', '[1]').stdout).toContain('NUMBER "1"');
  expect(run('parse --grammar json', '[1').status).toBe(1);
});

test('a faulty grammar is named with its line', () => {
  const { status, stderr } = run('repair --grammar bad.ecfg', 'a', { 'bad.ecfg': '# Letters\nS -> Leter\n' });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^emend: bad\.ecfg:2: Leter is not defined.*\n$/)]);
});

test('emend.json maps files to a grammar', () => {
  const files = { 'emend.json': { grammars: { '*.nest': 'g.ecfg' } }, 'a.nest': '(()\n' };
  const [file] = JSON.parse(run('check --format json a.nest', '', files).stdout).files;
  expect(file.findings.map((finding) => finding.fixes[0].title)).toEqual(["Insert ')'"]);
});

test('an argument that is no file is the text, unless it has the shape of a file name', () => {
  const parse = (text: string) => emend(folderWith().root, ['parse', text]);
  expect(parse('The cat sat.')).toMatchObject({ status: 0, stdout: expect.stringContaining('cat') });
  expect(parse('notes.txt')).toMatchObject({ status: 2, stderr: expect.stringContaining('no such file') });
  expect(run('repair --grammar json [1.5').stdout).toContain('[1.5]');
});
