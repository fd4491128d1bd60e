import { expect, test, vi } from 'vitest';
import { applyEdits } from '../../server/src/core/edits';
import { LIMITS } from '../../server/src/core/limits';
import { createChecker } from '../../server/src/index';

const onWarning = vi.fn();
const checker = await createChecker({ onWarning });

test('readings of several sentences are distinct, in order, and made by their edits', async () => {
  const text = 'We **recieve** it. See `teh` code.\n\nIt is a mistaek.';
  const readings = await checker.correct(text, { k: 8, language: 'markdown' });
  expect(readings[0].text).toBe('We **receive** it. See `teh` code.\n\nIt is a mistake.');
  expect(new Set(readings.map((reading) => reading.text)).size).toBe(8);
  expect(readings.map(({ cost }) => cost)).toEqual(readings.map(({ cost }) => cost).sort((a, b) => a - b));
  for (const { text: corrected, edits, cost, parts } of readings) {
    expect(applyEdits(text, edits)).toBe(corrected);
    expect(parts.edit + parts.grammar + parts.ngram).toBeCloseTo(cost);
  }
});

test.each(['', 'All is well here.', 'We recieve it. <!-- emend-disable-line -->'])(
  '%j stays as it is',
  async (text) => {
    expect(await checker.correct(text, { language: 'markdown' })).toMatchObject([{ text, edits: [] }]);
  },
);

test('offsets count a byte-order mark that the caller left in', async () => {
  const text = '\uFEFF{"a": 1,}';
  const [finding] = await checker.check(text, { language: 'json' });
  expect(applyEdits(text, finding.fixes[0].edits)).toBe('\uFEFF{"a": 1}');
  const [{ edits }] = await checker.correct('\uFEFFWe recieve it.');
  expect(applyEdits('\uFEFFWe recieve it.', edits)).toBe('\uFEFFWe receive it.');
});

test('a text is checked against a grammar of the caller', async () => {
  const [finding] = await checker.check('( x', { grammar: 'S -> "(" "x" ")"' });
  expect(applyEdits('( x', finding.fixes[0].edits)).toMatch(/^\( x ?\)$/);
});

test('a skipped part is a warning', async () => {
  const text = 'x'.repeat(LIMITS.wordLength + 1);
  await checker.check(text);
  await checker.correct(text);
  expect(onWarning.mock.calls).toEqual([
    [expect.stringContaining('Skipped a word')],
    [expect.stringContaining('Skipped a word')],
  ]);
});

test('a reranker has the last word', async () => {
  const rescore = async (_, readings) => readings.map((text) => (text.includes('recieve') ? 0 : 100));
  const reranked = await createChecker({ reranker: { rescore } });
  expect(await reranked.correct('We recieve it.')).toMatchObject([{ text: 'We recieve it.', parts: { reranker: 0 } }]);
});

test.each([
  [() => createChecker({ dialect: 'martian' }), /"dialect"/],
  [() => createChecker({ wordLists: ['a.txt'] }), /"wordLists"/],
  [() => createChecker({ models: [{ path: 'missing.bin' }] }), /missing\.bin/],
  [() => checker.check(undefined), /Expected a string/],
  [() => checker.check('a', { language: 'cobol' }), /'cobol'/],
  [() => checker.check('a', { grammar: 'S -> T' }), /grammar:1/],
  [() => checker.correct('a', { k: 0 }), /k must be/],
  [() => checker.correct('a', { language: 'python' }), /use check/],
  [() => checker.repair('a'), /language or a grammar/],
])('bad input is refused with its cause: %#', (call, cause) => expect(call()).rejects.toThrow(cause));
