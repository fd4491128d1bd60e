import { expect, test } from 'vitest';
import { possibleDerivations } from '../../../language-models/build/spelling/derivation';
import { check, fixed } from '../../support/checking';

test.each([
  'Any falsey value turns the option off.',
  'The client gives up unless the error is retriable.',
  'An unparseable header is dropped.',
  'First untar the archive.',
  'These files are found in a scaffolded project.',
  'The page then automagically reloads itself.',
  'The node is no longer schedulable.',
  'Each row is upserted in turn.',
  'For example, in pip 22.0, the flag was ignored.',
  '## gtest Setup Example',
])("developers' terms are words: %s", async (text) => {
  expect((await check(text)).findings).toEqual([]);
});

test.each([
  ['Install the extention first.', 'Install the extension first.'],
  ['The library is loaded dynamicly.', 'The library is loaded dynamically.'],
  ['They depend on eachother.', 'They depend on each other.'],
  ['She speaks spanish at home.', 'She speaks Spanish at home.'],
])('slips that many of them make are not: %s', async (wrong, right) => {
  expect(await fixed(wrong)).toBe(right);
});

test.each([
  ['retriable', 'retry', true],
  ['parseable', 'parse', true],
  ['grepped', 'grep', true],
  ['untar', 'tar', true],
  ['greped', 'grep', false],
  ['useing', 'use', false],
  ['changable', 'change', false],
  ['basicly', 'basic', false],
])('whether %s is regularly derived from %s', (word, base, isRegular) => {
  expect(possibleDerivations(word).some((derivation) => derivation.base === base)).toBe(isRegular);
});
