import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../server/src/core/edits';
import { decodeText, editTextFile, readTextFile } from '../../server/src/host/text-file';
import { folderWith } from '../support/folder';
import { assertProperty } from '../support/property';

const TEXT = '“Café” costs teh €5.\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows = (text) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'), 'latin1');

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 LE', (text) => utf16(`\uFEFF${text}`)],
  ['UTF-16 BE', (text) => utf16(`\uFEFF${text}`).swap16()],
  ['UTF-16 LE with no mark', utf16],
  ['UTF-16 BE with no mark', (text) => utf16(text).swap16()],
  ['Windows-1252', windows],
  ['UTF-8 with a stray byte', (text) => Buffer.concat([Buffer.from('“Caf'), windows('é'), Buffer.from(text.slice(5))])],
])('%s is read, and edited in place', (_, save) => {
  const file = decodeText(save(TEXT));
  expect(file.text).toBe(TEXT);
  const start = TEXT.indexOf('teh');
  expect(editTextFile(file, [{ start, end: start + 3, text: 'thé' }]).bytes).toEqual(save(TEXT.replace('teh', 'thé')));
});

test('an edit of any bytes changes only what it covers', () => {
  const piece = fc.constantFrom('61', '0a', 'e9', '80', 'c3a9', 'e282ac', 'f09f9880', 'f09f', 'eda080', 'c0af');
  assertProperty(
    fc.property(fc.array(piece), fc.nat(), (pieces, place) => {
      const file = decodeText(Buffer.from(pieces.join(''), 'hex'));
      const characters = [...file.text];
      const start = characters.slice(0, place % (characters.length + 1)).join('').length;
      const edits = [{ start, end: start, text: 'Z' }];
      const edited = editTextFile(file, edits);
      expect(edited.text).toBe(applyEdits(file.text, edits));
      expect(Buffer.from(edited.bytes.filter((byte) => byte !== 0x5a))).toEqual(file.bytes);
    }),
  );
});

test('a character that the encoding lacks is refused', () => {
  expect(() => editTextFile(decodeText(windows(TEXT)), [{ start: 0, end: 0, text: 'ő' }])).toThrow('has no "ő"');
});

test('a binary file is skipped, and a folder or a missing file is an error', () => {
  const folder = folderWith({ 'a.md': Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex') });
  expect(readTextFile(folder.path('a.md'))).toEqual({ skipped: 'it is binary' });
  expect(() => readTextFile(folder.root)).toThrow('it is a folder');
  expect(() => readTextFile(folder.path('b.md'), 'b.md')).toThrow('cannot read b.md: no such file or directory');
});
