import { resolve } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { Baseline } from '../../../server/src/checker/adoption/baseline';
import { formatBaseline, isBaseline, parseBaseline } from '../../../server/src/checker/adoption/baseline-format';

type Files = Record<string, string>;
const OLD = 'Hello there.\n\nWe recieve the mail each day.\n';

/** Every `recieve` is a finding, and a new one is expected where it is followed by `!`. */
function findingsIn(text: string) {
  return [...text.matchAll(/recieve/g)].map(({ index }) => ({ rule: 'spelling/typo', start: index, end: index + 7 }));
}

function baselineOf(before: Files, after: Files = before) {
  const text = (path: string) => Object.entries(after).find(([name]) => resolve(name) === path)?.[1];
  const open = (entries) => new Baseline(resolve('baseline.json'), entries, { stamp: text, text });
  const entries = Object.entries(before).flatMap(([name, text]) =>
    findingsIn(text).map((finding) => open([]).entryFor(resolve(name), text, finding)),
  );
  return open(parseBaseline(formatBaseline(entries)).entries);
}

function expectNewAtMarks(before: Files, after: Files) {
  const [baseline, moves] = [baselineOf(before, after), new Map()];
  for (const [name, text] of Object.entries(after)) {
    const findings = findingsIn(text);
    const known = baseline.known(resolve(name), text, findings, moves);
    expect(findings.map((finding) => !known.has(finding))).toEqual(findings.map(({ end }) => text[end] === '!'));
  }
}

test.each([
  ['lines put in above', `# Title\n\nMore.\n\n${OLD}`],
  ['a move', 'We recieve the mail each day.\n\nHello there.\n'],
  ['new wrapping', 'Hello there. We\nrecieve\nthe mail each day.\n'],
  ['other line ends and markup', '> Hello there.\r\n>\r\n> We **recieve** the  mail each day.\r\n'],
  ['an edit in its sentence', 'They always recieve all the mail each day.\n'],
  ['the same mistake above it', `You recieve! a reply.\n\n${OLD}`],
  ['a copy of it', `${OLD}We recieve! the mail each day.\n`],
  ['its correction, and the same mistake elsewhere', 'We receive the mail each day. You recieve! a reply.\n'],
])('after %s, only a new mistake is new', (_, text) => expectNewAtMarks({ 'a.md': OLD }, { 'a.md': text }));

test.each<[string, Files]>([
  ['a rename', { 'docs/b.md': `${OLD}\nYou recieve! a reply.` }],
  ['a move to another file', { 'a.md': 'Hello there.\n', 'b.md': 'We recieve the mail each day.\n' }],
  ['a copy to another file', { 'a.md': OLD, 'b.md': 'We recieve! the mail each day.\n' }],
  ['a rename and a copy', { 'b.md': OLD, 'c.md': 'We recieve! the mail each day.\n' }],
  ['a deletion, and a like sentence elsewhere', { 'b.md': 'We recieve! the parcels each day.\n' }],
])('after %s, only a new mistake is new', (_, files) => expectNewAtMarks({ 'a.md': OLD }, files));

test('a renamed file keeps the findings whose sentences were edited too', () => {
  expectNewAtMarks({ 'a.md': `${OLD}You recieve a short reply.` }, { 'b.md': `${OLD}You recieve a long reply.` });
});

test('a mistake in a header that all files share does not make a renamed folder quadratic', () => {
  const page = (number: number) => `${OLD}\nPage ${number} may recieve edits.\n`;
  const folder = (name: string) =>
    Object.fromEntries(Array.from({ length: 100 }, (_, number) => [`${name}/${number}.md`, page(number)]));
  const stamp = vi.fn();
  const baseline = new Baseline(resolve('baseline.json'), baselineOf(folder('old')).entries, { stamp, text: vi.fn() });
  const moves = new Map();
  for (const [name, text] of Object.entries(folder('new'))) {
    baseline.known(resolve(name), text, findingsIn(text), moves);
  }
  expect(moves.size).toBe(200);
  expect(stamp.mock.calls.length).toBeLessThan(1000);
});

describe('the file', () => {
  const { entries } = baselineOf({ 'b.md': OLD, 'a "1".md': `${OLD}You recieve a reply.` });
  const text = formatBaseline(entries);

  test('is JSON in a fixed form', () => {
    expect(formatBaseline(entries.toReversed())).toBe(text);
    expect(JSON.parse(text).findings).toHaveLength(3);
    expect(JSON.parse(formatBaseline([])).findings).toEqual([]);
    expect(text).toBe(`{
  "format": "emend-baseline",
  "version": 1,
  "findings": [
    { "path": "a \\"1\\".md", "rule": "spelling/typo", "before": "We", "text": "recieve", "after": "the mail each" },
    { "path": "a \\"1\\".md", "rule": "spelling/typo", "before": "You", "text": "recieve", "after": "a reply" },

    { "path": "b.md", "rule": "spelling/typo", "before": "We", "text": "recieve", "after": "the mail each" }
  ]
}
`);
  });

  test('is read after a formatter, and with both sides of a conflict', () => {
    const sorted = JSON.stringify({ findings: entries, format: 'emend-baseline', version: 1 }, null, 4);
    expect(parseBaseline(sorted)).toEqual({ entries, hasConflict: false });
    const conflict = text.replace(/^(.*"You".*),\n\n(.*)$/m, '<<<<<<< HEAD\n$1\n=======\n$2\n>>>>>>> theirs');
    expect(parseBaseline(conflict.replaceAll('\n', '\r\n'))).toEqual({ entries, hasConflict: true });
  });

  test.each([
    ['{ "version": 1, "findings": [] }', 'not a baseline'],
    [text.replace('"version": 1', '"version": 2'), 'version 2, which needs a newer Emend'],
    [text.slice(0, 200), 'damaged at line 6'],
    [text.replace('"text"', '"txt"'), 'number 1 has no "text"'],
  ])('names the cause when it cannot be read: %#', (broken, cause) => {
    expect(() => parseBaseline(broken)).toThrow(cause);
  });

  test('is not confused with a page that shows one', () => {
    expect([isBaseline(text), isBaseline(`# Example\n\n${text}`)]).toEqual([true, false]);
  });
});
