import { expect, test } from 'vitest';
import { repaired, syntaxProblems } from '../../support/syntax';

test.each([
  ['json', '{"a": 1, ...}'],
  ['json', '{\n  "a": 1,\n  …\n}'],
  ['json', '{"id": <your id>}'],
  ['json', '{"id": {{ id }}}'],
  ['json', '"scripts": {\n  "test": "vitest"\n},'],
  ['json', '{\n  // In package.json.\n  "a": 1,\n}'],
  ['json', '{"a": 1}\n{"a": 2}'],
  ['json', '{\n  "a": [\n    1,'],
  ['json', "{ name: 'Ada', age: 36, tags: [] }"],
  ['python', '>>> f(1)\n<F object at 0x1>'],
  ['python', 'def f(a, b):'],
  ['python', '    x = 1\n    y = 2'],
  ['python', 'name="Ada", age=36'],
  ['python', 'open(file[, mode])'],
  ['python', 'pip install emend'],
  ['python', 'src\n└── main.py'],
  ['python', 'f(1)\n~> 2'],
])('an example in %s may be %j', (language, text) => {
  expect(syntaxProblems(language, text)).not.toEqual([]);
  expect(syntaxProblems(language, text, { fragment: true })).toEqual([]);
});

test.each([
  ['json', '{"a": 1 "b": "..."}', '{"a": 1, "b": "..."}'],
  ['python', 'def f(x)\n    return x\n', 'def f(x):\n    return x\n'],
  ['python', 'print(len(x)\n', 'print(len(x))\n'],
  ['python', 'improt os\n', 'import os\n'],
])('a slip in a %s example is still mended: %j', (language, broken, fixed) => {
  expect(repaired(language, broken, { fragment: true })).toBe(fixed);
});
