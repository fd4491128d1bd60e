import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../server/src/checker/settings/settings';
import { checker, settingsWith } from '../support/checking';
import { Typist } from '../support/typist';

const SUMS = { ...DEFAULT_SETTINGS, grammar: { path: 'sums.ecfg', text: readFileSync('examples/sums.ecfg', 'utf8') } };

/** Deeper repairs only make more findings of the same kinds to hold back, at many times the cost. */
const SHALLOW = { ...DEFAULT_SETTINGS, repairDistance: 2 };

/** `‸` marks the cursor; without one, it is at the end. */
async function open(language: string, marked = '', settings = language === 'sums' ? SUMS : SHALLOW) {
  const document = checker.open({ text: marked.replace('‸', ''), language, settings });
  onTestFinished(() => document.close());
  const typist = new Typist(document, marked.includes('‸') ? marked.indexOf('‸') : marked.length);
  await typist.look();
  return typist;
}

describe('while correct text is typed, nothing shows', () => {
  test.each([
    ['markdown', '‸ She reads it.', 'There are a lot of keys. An hour is enough.'],
    ['markdown', '', 'Run `npm recieve teh` and read [it](https://a.org/recieve).'],
    ['markdown', '', 'The keys in recieve.json and in `a.b` are read, e.g. by tools.'],
    ['markdown', '', '---\ntitle: recieve teh\n---\n'],
    ['markdown', '‸\n\n```\nrecieve teh\n```\n', '```python\nprint(f(1, "a b"))\n```'],
    ['markdown', '', '> ```json\n> "a": [1, {"b": 2}]\n> ```'],
    ['python', '', 'def richest(a):\n    if a is not None:\n        return 1e-3'],
    ['python', 'x = 1\r\n‸\r\ny = 2\r\n', 'if x:\r\n    z = [1,\r\n        2]'],
    ['python', '‸\ndef f():\n    """Gives one."""\n', '"""Holds the\nvalues."""'],
    ['python', 'items = []\n‸', 'a = [\n    item\n    for item in items\n] + \\\n    [f"{items!r} b"]'],
    ['python', 'class A:\n    def get_name(self):\n        ‸', 'self.set_name()\n    def set_name(self): pass'],
    ['python', 'total‸ = 1\nprint(total)\n', 's = total'],
    ['json', '', '{"a b": [-1.5e3, true, "\\u00e9"]}'],
    ['typescript', '‸\nlet z = `a`;\n', 'if (a) {\n  f(/^[a b]/, `c\n${a}`);\n}'],
    ['typescriptreact', '', 'const a = <b c="d">It is {1}</b>;'],
    ['go', 'package a\n‸', '/* Is\none. */\nfunc f() {\n    g(`a b c`)\n}'],
    ['rust', '', 'fn f(a: &str) -> u8 {\n    g(r#"a b"#)\n}'],
    ['java', 'class A {\n‸\n}', 'int f() {\n    return 1;\n}'],
    ['c', '', '#include <stdio.h>\nint f(void) {\n    return 1;\n}'],
    ['cpp', 'class A {\n‸\n};', 'A(int owner) : owner_(owner) {}\nint owner_;'],
    ['sums', '‸\nb = 2;', 'a = (1 + 2) * 3;'],
    ['ecfg', '', 'S -> A ("b" | A)\nA -> "a"'],
  ])('%s: in %j, %j', async (language, around, text) => {
    const frames = await (await open(language, around)).flicker(text);
    expect(frames.filter(({ shown }) => shown.length > 0)).toEqual([]);
  });

  test.each([
    ['python', '‸\ny = 2\n', 'z = [f(a) for a in {"b c": 1}]'],
    ['json', '', '{\n  "a\\n": [true]\n}'],
    ['typescript', '', 'for (const a of b) {\n  f("c");\n}'],
  ])('%s, with brackets that close by themselves: in %j, %j', async (language, around, text) => {
    const typist = await open(language, around);
    const frames = await typist.flicker(text, true);
    expect(typist.document.text).toBe(around ? around.replace('‸', text) : text);
    expect(frames.filter(({ shown }) => shown.length > 0)).toEqual([]);
  });
});

describe('what is plainly wrong shows at the key that makes it so', () => {
  test.each([
    ['markdown', 'We recieve', ' ', 'recieve'],
    ['markdown', 'She ate a apple', ' ', 'a'],
    ['markdown', 'The servers was slow', '.', 'was'],
    ['markdown', 'The servers was in Oslo.', ' ', 'was'],
    ['markdown', '# It took a hour', '\n', 'a'],
    ['markdown', '```python\nports = [80 443', ']', '80'],
    ['python', '# We recieve', ' ', 'recieve'],
    ['python', 'ports = [80 443', ']', '80'],
    ['python', 'if ready', '\n', 'if'],
    ['python', 'name = "Ann', '\n', '"Ann'],
    ['python', 'total = 1\nprint(totla', ')', 'totla'],
    ['python', 'total = 1\nsums = [\n    totla,', '\n', 'totla'],
    ['json', '{\n  "a": 1\n  "b":', ' ', '1'],
    ['typescript', 'class A {\n  f() {\n    g(1 2', ')', '1'],
    ['typescript', 'class A {\n  f(total) {\n    if (total) {\n      g(totla', ')', 'totla'],
    ['rust', 'fn main() {\n    let total = 1;\n    let b = totla + 1', ';', 'totla'],
    ['c', 'int main(void) {\n    int a = 1\n    int', ' ', '1'],
    ['sums', 'a = (1 2', ')', '1'],
  ])('%s: %j, then %j', async (language, text, key, wrong) => {
    const typist = await open(language, text.slice(0, -8));
    await typist.type(text.slice(-8));
    expect(typist.marked).not.toContain(wrong);
    await typist.type(key);
    expect(typist.marked).toContain(wrong);
  });
});

describe('what was held back shows', () => {
  test.each([
    ['markdown', 'We recieve'],
    ['python', 'print(1'],
    ['typescript', 'if (a) {\n  f();'],
  ])('%s: at a pause, as in a fresh check', async (language, text) => {
    const typist = await open(language);
    await typist.type(text);
    expect(typist.shown).toEqual([]);
    await typist.pause();
    expect(typist.shown).not.toEqual([]);
    expect(typist.shown).toEqual((await checker.check({ text, language, settings: SHALLOW })).findings);
  });

  test('when the writer moves to another line', async () => {
    const typist = await open('python', 'a = 1\nb = 2\n');
    await typist.type('print(b');
    typist.cursor = 5;
    await typist.type('0');
    expect(typist.shown).toMatchObject([{ rule: 'syntax/missing', line: 3 }]);
  });

  test('after a paste', async () => {
    const typist = await open('python');
    await typist.change({ start: 0, end: 0, text: 'first = 1\nsecond = 2\nprint(first, second' });
    expect(typist.shown).toMatchObject([{ rule: 'syntax/missing' }]);
  });

  test('and unfinished code is calm again once the typing goes on', async () => {
    const typist = await open('python');
    await typist.type('def ric');
    await typist.pause();
    expect(typist.shown).not.toEqual([]);
    await typist.type('h');
    expect(typist.shown).toEqual([]);
  });
});

test('a pause inside an open bracket takes no name finding away', async () => {
  const typist = await open(
    'python',
    'class A:\n    def f(self):\n        self.total = 1\n        return self.totla\n\n    def g',
  );
  await typist.type('(self, a');
  await typist.pause();
  expect(typist.marked).toContain('totla');
});

test('a hint waits for the end of its sentence', async () => {
  const typist = await open('markdown', '', settingsWith({ rules: { grammar: 'hint' } }));
  await typist.type('They was sitting at the old table ');
  expect(typist.marked).toEqual([]);
  await typist.type('now. ');
  expect(typist.marked).toEqual(['was']);
});

test('each of several cursors holds back its own word', async () => {
  const typist = await open('markdown', 'We reciev\n\nThey reciev\n');
  await typist.change({ start: 22, end: 22, text: 'e' }, { start: 9, end: 9, text: 'e' });
  expect(typist.marked).toEqual([]);
  await typist.pause();
  expect(typist.marked).toEqual(['recieve', 'recieve']);
});

describe('findings away from the cursor', () => {
  test.each([
    ['markdown', 'We recieve it.\n\n‸\n\nIt is definately so.\n', '```js\nf(1)\n```'],
    ['markdown', 'We recieve ‸ letters. It is definately so.', 'all their'],
    ['python', 'a = [1 2]\ntotal = 1\n‸\nprint(totla)\nb = [3 4]\n# We recieve it.\n', 'c = f("""a""", (1,\n2))'],
    ['typescript', 'const total = 1;\n‸\nf(totla);\n// We recieve it.\n', 'if (a) {\n  g(`b`);\n}'],
    ['json', '[[1 2],\n‸\n[3 4]]', '{"a": [1]},'],
  ])('%s: stay while unfinished text hides them', async (language, around, text) => {
    const typist = await open(language, around);
    const before = typist.marked;
    expect(before.length).toBeGreaterThan(1);
    await typist.type(text, { afterKey: () => expect(typist.marked, typist.document.text).toEqual(before) });
  });

  test('go at once when the typing mends them', async () => {
    const typist = await open('python', 'total = ‸1\nprint(totla)\n');
    await typist.type('totla = ');
    expect(typist.marked).toEqual([]);
  });
});
