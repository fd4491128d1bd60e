import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assertProperty } from '../../support/property';
import { repaired, syntaxProblems, withFirstFixes } from '../../support/syntax';

function parses(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

describe('the first fixes', () => {
  test.each([
    ['["a", "b",]', '["a", "b"]'],
    ['{\n  "a": 1\n  "b": 2\n}\n', '{\n  "a": 1,\n  "b": 2\n}\n'],
    ['{"a":1,"b":2"c":3}', '{"a":1,"b":2,"c":3}'],
    [`{name: 'Ada', "ok": True, "no": None}`, '{"name": "Ada", "ok": true, "no": null}'],
    [`['it\\'s "so"']`, '["it\'s \\"so\\""]'],
    ['{"a": [1, 2}', '{"a": [1, 2]}'],
    ['{"a" = 1; "b": 2}', '{"a": 1, "b": 2}'],
    ['{"note": "first, second: third', '{"note": "first, second: third"}'],
    ['{\n  "name": "Ada,\n  "age": 36\n}', '{\n  "name": "Ada",\n  "age": 36\n}'],
    ['{"a: 1, "b": 2}', '{"a": 1, "b": 2}'],
    ['{"a": "say "hi" twice"}', '{"a": "say \\"hi\\" twice"}'],
    ['{“a”: “b”}', '{"a": "b"}'],
    ['{"a":\u00a01}', '{"a": 1}'],
    ['{"path": "C:\\Users\\new"}', '{"path": "C:\\\\Users\\\\new"}'],
    ['["two\nlines"]', '["two\\nlines"]'],
    ['{"url": http://example.com/a}', '{"url": "http://example.com/a"}'],
    ['[+1, .5, 2., 007, 0x1F]', '[1, 0.5, 2.0, 7, 31]'],
    ['{\n  // Why.\n  "age": 30,  # years\n  "x": 1\n}\n', '{\n  "age": 30,\n  "x": 1\n}\n'],
    ['{\n\t"a": [\n\t\t1\n', '{\n\t"a": [\n\t\t1\n\t]\n}\n'],
    ['{\r\n  "a": [\r\n    1\r\n', '{\r\n  "a": [\r\n    1\r\n  ]\r\n}\r\n'],
    ['{\n  "a": {\n    "b": 1,\n  "c": 2\n}\n', '{\n  "a": {\n    "b": 1\n  },\n  "c": 2\n}\n'],
    ['{\n  "a":\n    "b": 1\n  }\n}', '{\n  "a": {\n    "b": 1\n  }\n}'],
    ['[[[[[[1', '[[[[[[1]]]]]]'],
  ])('%j', (broken, fixed) => expect(repaired('json', broken)).toBe(fixed));

  test('close a brace where the indentation says, thousands of tokens before the parser notices', () => {
    const entries = Array.from({ length: 1000 }, (_, index) => [`key${index}`, { index, name: 'x' }]);
    const fixed = JSON.stringify(Object.fromEntries(entries), null, 2);
    expect(repaired('json', fixed.replace(/("index": 7,\s+"name": "x")\s+\}/, '$1'))).toBe(fixed);
  });
});

test('each mistake is a finding of its own, at the place of its edit', () => {
  const text = '{\n  "a": 1\n  "b": [2, 3,],\n  c: 4\n}';
  const findings = syntaxProblems('json', text).map(({ start, end, fixes }) => [
    text.slice(start, end),
    fixes[0].title,
  ]);
  expect(findings).toEqual([
    ['1', "Insert ','"],
    [',', "Delete ','"],
    ['c', "Put 'c' in double quotes"],
  ]);
});

test.each([
  ['{"a": 1 "b": 2}', true],
  ['[1, 2,]', true],
  ["{'a': 1}", true],
  ['[[1, 2, 3]', false],
  ['{"a": }', false],
  ['{"a": 1} // why', false],
  ['[NaN]', false],
])('a fix for %j is safe only if it is the one choice and loses nothing', (text, safe) => {
  const [{ fixes }] = syntaxProblems('json', text);
  expect(fixes.map((fix) => fix.safe)).toEqual(fixes.map((_, index) => safe && index === 0));
});

test('an error with no repair within the distance is still reported, and so is the next', () => {
  const text = '[\n  [1, 2],\n  [3 ? ! ? 4],\n  [5, 6],\n  [7, 8],\n  [9, 10],\n  [11 12]\n]';
  const problems = syntaxProblems('json', text, { distance: 1 });
  expect(problems.map(({ start, end, fixes }) => [text.slice(start, end), fixes.length > 0])).toEqual([
    ['?', false],
    ['11', true],
  ]);
});

describe('JSON with comments', () => {
  test.each(['', '// Nothing yet.\n', '{\n  // Why.\n  "a": [1, /* and */ 2,],\n}\n'])('takes %j', (text) => {
    expect(syntaxProblems('jsonc', text)).toEqual([]);
  });

  test.each([
    ['{\n  "a": 1 // one\n  "b": 2\n}', '{\n  "a": 1, // one\n  "b": 2\n}'],
    ['{\n  /* open\n  "a": 1\n}', '{\n  /* open */\n  "a": 1\n}'],
  ])('repairs %j', (broken, fixed) => expect(repaired('jsonc', broken)).toBe(fixed));
});

describe('JSON Lines', () => {
  test('takes a value on each line', () => expect(syntaxProblems('jsonl', '{"a": 1}\r\n\r\n[2]\r\n3')).toEqual([]));

  test('repairs each line', () => {
    expect(repaired('jsonl', '{"a":1}{"a":2}\n{"a":3\n{"a":4},\n')).toBe('{"a":1}\n{"a":2}\n{"a":3}\n{"a":4}\n');
  });
});

describe('against JSON.parse', () => {
  test('valid text is silent', () => {
    assertProperty(fc.property(fc.json({ stringUnit: 'binary' }), (text) => syntaxProblems('json', text).length === 0));
  });

  test('any text is flagged exactly if it is invalid, and parses once every finding has its fix', () => {
    const pieces = [...'{}[],:"\'\\/*#-.e01 \n\t“”\u00a0😀', '"a"', '"b": ', 'true', 'nul', '\r\n', '\\u00'];
    const noise = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));
    assertProperty(
      fc.property(noise, (text) => {
        const problems = syntaxProblems('json', text);
        expect(problems.length === 0).toBe(parses(text));
        if (problems.every(({ fixes }) => fixes.length > 0)) expect(parses(withFirstFixes(text, problems))).toBe(true);
      }),
      250,
    );
  });
});
