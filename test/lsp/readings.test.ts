import { expect, test } from 'vitest';
import { readingsPage } from '../../client/parse-tree/page';
import { type LabelledTree, READINGS_REQUEST, type Readings } from '../../server/src/lsp/protocol';
import { sharedClient } from './support';

const { open } = sharedClient();

/** `‸` marks the cursor, and two of them a selection. */
function readingsOf(language: string, marked: string) {
  const [before, selected, after] = marked.split('‸');
  const document = open(language, marked.replaceAll('‸', ''));
  const range = document.range(before.length, before.length + (after === undefined ? 0 : selected.length));
  return document.ask<Readings>(READINGS_REQUEST, { range });
}

const words = ({ text, children }: LabelledTree): string[] => (text === undefined ? children.flatMap(words) : [text]);

test('an ambiguous sentence has several trees, cheapest first', async () => {
  const { text, lattice, readings } = await readingsOf('markdown', 'Look. I saw the *man* with‸ a telescope.');
  expect(text).toBe('I saw the man with a telescope.');
  expect(lattice.filter(({ written }) => written).map(({ label }) => label)).toEqual(words(readings[0].tree));
  expect(readings.slice(0, 2).map((reading) => reading.text)).toEqual([text, text]);
  expect(readings[1].tree).not.toEqual(readings[0].tree);
  expect(readings).toEqual(readings.toSorted((a, b) => a.cost! - b.cost!));
});

test.each([
  ['plaintext', 'We rec‸ieve letters.', 'We receive letters.', { from: 1, to: 2, label: 'receive', cost: 0 }],
  ['markdown', '```json\n{"a"‸ 1}\n```', '{"a": 1}', { from: 1, to: 2, label: '"a" :' }],
  ['python', 'x = 1\n‸print(x))‸', 'print(x)', { label: '' }],
  ['go', 'package p\nfunc f() { g(1‸ }', 'package p\nfunc f() { g(1) }', { label: '1 )' }],
])(
  'a mistake in %s shows as an arc of the lattice, and the best reading takes it',
  async (language, marked, best, arc) => {
    const { lattice, readings } = await readingsOf(language, marked);
    expect(readings[0].text.trim()).toBe(best);
    expect(lattice.find(({ written }) => !written)).toMatchObject(arc);
  },
);

test('in a long file, the snippet is the statement at the cursor', async () => {
  const method = '    def‸ f(self):\r\n        return 1\r\n\r\n';
  const { text } = await readingsOf('python', `class A:\r\n${method}${'    x = 1\r\n'.repeat(50)}`);
  expect(text).toBe('def f(self):\r\n    return 1');
});

test('there is nothing to show outside sentences and code, and too much gets a reason', async () => {
  expect(await readingsOf('markdown', 'One.\n\n‸\n\nTwo.')).toBeNull();
  await expect(readingsOf('json', `‸[${'1, '.repeat(500)}1]‸`)).rejects.toThrow(
    /^The text here is over 1000 characters/,
  );
});

test("the user's text stays text on the page", async () => {
  const page = readingsPage(await readingsOf('json', '‸["</title></svg><img src=x>&amp;" 1]'), 'style.css', 'self');
  expect(page).not.toMatch(/<img|&amp;/);
  expect(page).toContain('&#60;/title&#62;&#60;/svg&#62;&#60;img src=x&#62;&#38;amp;');
  expect(page).not.toContain('NaN');
});
