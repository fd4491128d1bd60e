import { describe, expect, test } from 'vitest';
import { formalLanguage } from '../../../server/src/code/formal/formal-languages';
import { packageAssets } from '../../../server/src/host/assets';

const builtIn = (name) => formalLanguage(packageAssets(), name);
const own = (text) => formalLanguage(packageAssets(), { text, path: 'own.ecfg' });
const texts = ({ repairs }) => repairs.map((repair) => repair.text);
const sums = own('token NUMBER /[0-9]+/\nskip /\\s+|#.*/\nSum -> Sum "+" Term | Term\nTerm -> NUMBER | "(" Sum ")"');

describe.each(['earley', 'cyk'])('with %s', (parser) => {
  test('the nearest repairs come first, in the spacing of the text', () => {
    expect(texts(sums.repair('(1 + 2', { parser }))).toEqual(['(1 + 2)', '(1) + 2', '1 + 2']);
  });

  test('a valid text is its own first repair', () => {
    const { count, repairs } = sums.repair('7', { parser, distance: 2, all: true });
    expect(repairs[0]).toEqual({ tokens: ['7'], text: '7', distance: 0, cost: 0 });
    expect([count, repairs.map((repair) => repair.distance)]).toEqual([3n, [0, 2, 2]]);
  });

  test('each hole takes one token', () => {
    expect(texts(sums.complete('_ + _ 2 _', { parser }))).toEqual(['0 + ( 2 )']);
    expect(sums.complete('1 _', { parser }).count).toBe(0n);
  });

  test('trees come likeliest first', () => {
    const language = own('S -> A @0.2 | B @0.8\nA -> "x" "y"\nB -> "x" Y\nY -> "y"');
    const trees = language.parse('x y', { parser, k: 5 });
    expect(trees.map(({ tree, cost }) => [tree.children[0].label, Math.exp(-cost).toFixed(1)])).toEqual([
      ['B', '0.8'],
      ['A', '0.2'],
    ]);
  });
});

test.each([
  [sums, '1 + # one\n) 2 ?'],
  [builtIn('json'), '{"a": [1, tru}'],
  [builtIn('python'), 'if x\n    f(x)  # call\n'],
])('every repair parses', (language, text) => {
  const { count, repairs } = language.repair(text, { distance: 2, all: true });
  expect(repairs.length).toBeGreaterThan(0);
  expect(BigInt(repairs.length)).toBe(count);
  expect(repairs.filter((repair) => language.parse(repair.text).length === 0)).toEqual([]);
});

test('a comment stays when the token after it goes', () => {
  expect(texts(sums.repair('1 + # one\n) 2'))).toContain('1 + # one\n2');
});

test("Python's indentation is repaired as tokens", () => {
  expect(texts(builtIn('python').repair('if x:\nf()\n', { all: true, distance: 2 }))).toContain('if x :\n    f ( )\n');
});

test('a sample depends on its seed alone, and nth reaches every string', () => {
  const sample = (seed) => texts(sums.complete('_ '.repeat(11), { sample: 5, seed }));
  expect(sample(1)).toEqual(sample(1));
  expect(sample(1)).not.toEqual(sample(2));
  const each = [0, 1, 2].flatMap((nth) => texts(sums.complete('_ _ _', { nth })));
  expect(each.sort()).toEqual(['( 0 )', '0 + 0']);
});

test('a text of the greatest length is repaired', () => {
  expect(own('S -> "a"* ("b" | "c")').repair('a'.repeat(2000), { k: 1 }).count).toBe(4n);
});

test.each([
  [() => own('S -> "a"\nT -> ('), 'own.ecfg:2: This "(" is never closed'],
  [() => builtIn('cobol'), "no built-in grammar 'cobol'"],
  [() => sums.repair('1', { distance: 4 }), 'from 0 to 3'],
  [() => sums.repair('1', { all: true, k: 2 }), 'only one of'],
  [() => sums.repair('1 '.repeat(2001)), 'more than 2000 tokens'],
  [() => sums.complete('_ '.repeat(61), { all: true }), 'can be listed'],
])('%s is refused', (attempt, message) => {
  expect(attempt).toThrow(message);
});
