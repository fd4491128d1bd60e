import { mkdirSync, readdirSync, utimesSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { withListEntries, withObjectEntry } from '../../../server/src/checker/settings/json-edit';
import { project } from './project';

test.each([
  ['', '{\n  "words": ["new"]\n}\n'],
  ['{}', '{"words": ["new"]}'],
  ['{ "words": ["z", "a"] }', '{ "words": ["z", "a", "new"] }'],
  ['{ "words": ["new"] }', '{ "words": ["new"] }'],
  ['{\n  "words": [\n  ]\n}', '{\n  "words": [\n    "new"\n  ]\n}'],
  ['{"words": [\r\n\t"z" // why, oh why\r\n]}', '{"words": [\r\n\t"z", // why, oh why\r\n\t"new"\r\n]}'],
  ['{"words": [\n  "z",\n  // end\n]}', '{"words": [\n  "z",\n  // end\n  "new",\n]}'],
  ['// top\n{\n  "strings": false // no\n}\n', '// top\n{\n  "strings": false, // no\n  "words": ["new"]\n}\n'],
])('a word is added to %j with nothing else moved', (before, after) => {
  expect(withListEntries(before, 'words', ['new'])).toBe(after);
});

test.each([
  ['{}', '{"rules": { "a/b": "off" }}'],
  ['{ "rules": { "a/b": /* loud */ "error" } }', '{ "rules": { "a/b": /* loud */ "off" } }'],
  ['{ "rules": { "c": "on" } }', '{ "rules": { "c": "on", "a/b": "off" } }'],
])('a rule is switched off in %j', (before, after) => {
  expect(withObjectEntry(before, 'rules', 'a/b', 'off')).toBe(after);
});

test('a word goes to a new emend.json at the root, and counts at once', async () => {
  const { resolver, folder, settings } = project({});
  expect(await resolver.addWord('zorp', 'project', folder.path('sub/a.md'))).toBe(folder.path('emend.json'));
  await resolver.disableRule('grammar/agreement', folder.path('sub/a.md'));
  expect(settings('a.md').prose).toMatchObject({ words: ['zorp'], rules: new Map([['grammar/agreement', false]]) });
});

test('a word list keeps its encoding, comments and line ends', async () => {
  const list = (text) => Buffer.from(`\uFEFF# ours\r\n${text}`, 'utf16le');
  const { resolver, folder } = project({ 'emend.json': { wordLists: ['list.txt'] }, 'list.txt': list('zz') });
  await resolver.addWord('naïve', 'project', folder.path('a.md'));
  expect(folder.bytes('list.txt')).toEqual(list('zz\r\nnaïve\r\n'));
});

test('a word list outside the project is read but never written', async () => {
  const { resolver, folder } = project({ 'a/emend.json': { wordLists: ['../private'] }, private: 'secret\n' });
  expect(await resolver.addWord('zorp', 'project', folder.path('a/a.md'))).toBe(folder.path('a/emend.json'));
  expect(folder.read('private')).toBe('secret\n');
});

test('with no project, a word goes to the user’s list', async () => {
  const { resolver, folder } = project({}, { roots: [] });
  await resolver.addWord('zorp', 'project', undefined);
  expect(folder.read('user/words.txt')).toBe('zorp\n');
});

test('a broken file is left as it is', async () => {
  const { resolver, folder } = project({ 'emend.json': '{ "words": [' });
  await expect(resolver.addWord('zorp', 'project', undefined)).rejects.toThrow(/emend\.json: it has a syntax error/);
  expect(folder.read('emend.json')).toBe('{ "words": [');
  expect(readdirSync(folder.root)).toEqual(['emend.json']);
});

test('a writer waits for the other’s lock and keeps its word; a dead writer’s lock is broken', async () => {
  const { resolver, folder } = project({ 'user/words.txt': '' });
  const lock = folder.path('user/words.txt.emend-lock');
  mkdirSync(lock);
  const adding = resolver.addWord('second', 'user', undefined);
  await setTimeout(50);
  expect(folder.read('user/words.txt')).toBe('');
  folder.write('user/words.txt', 'first\n');
  utimesSync(lock, 0, 0);
  await adding;
  expect(folder.read('user/words.txt')).toBe('first\nsecond\n');
});
