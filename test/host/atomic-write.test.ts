import * as fs from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { writeAtomically } from '../../server/src/host/atomic-write';
import { folderWith } from '../support/folder';

vi.mock('node:fs', { spy: true });
afterEach(() => vi.resetAllMocks());

const NEW = Buffer.from('new');

test('mode, symbolic links and hard links are kept', () => {
  const folder = folderWith({ real: 'older', twin: 'older' });
  fs.chmodSync(folder.path('real'), 0o751);
  fs.symlinkSync('real', folder.path('link'));
  fs.linkSync(folder.path('twin'), folder.path('other'));
  writeAtomically(folder.path('link'), NEW);
  writeAtomically(folder.path('twin'), NEW);
  expect([folder.read('real'), folder.read('other')]).toEqual(['new', 'new']);
  expect(fs.readlinkSync(folder.path('link'))).toBe('real');
  expect(fs.statSync(folder.path('real')).mode & 0o777).toBe(0o751);
  expect(fs.readdirSync(folder.root)).toEqual(['link', 'other', 'real', 'twin']);
});

test('a file that changed since it was read, or is read-only, is left alone', () => {
  const folder = folderWith({ a: 'changed', b: 'old' });
  fs.chmodSync(folder.path('b'), 0o444);
  expect(() => writeAtomically(folder.path('a'), NEW, Buffer.from('old'))).toThrow('it changed after it was read');
  expect(() => writeAtomically(folder.path('b'), NEW)).toThrow('it is read-only');
  expect(fs.readdirSync(folder.root).map(folder.read)).toEqual(['changed', 'old']);
});

test.each([
  ['writeFileSync', 1],
  ['fsyncSync', 1],
  ['renameSync', 1],
  ['truncateSync', 2],
])('when %s fails, a file with %i links stays old', (call, links) => {
  const folder = folderWith({ a: 'the old text' });
  if (links === 2) fs.linkSync(folder.path('a'), folder.path('b'));
  vi.mocked(fs[call]).mockImplementationOnce(() => {
    throw new Error('disk full');
  });
  expect(() => writeAtomically(folder.path('a'), NEW)).toThrow(/cannot write .*: disk full/);
  expect(fs.readdirSync(folder.root).map(folder.read)).toEqual(Array(links).fill('the old text'));
});
