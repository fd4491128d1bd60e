import { expect, test } from 'vitest';
import { inspectGrammar, readGrammar } from '../../server/src/parsing/ecfg';

const SUMS = '# Sums.\ntoken NUMBER /[0-9]+/\nExpr -> Expr "+" Term | Term\nTerm -> NUMBER | "(" Expr ")"\n';

const listed = ({ productions, names }) =>
  productions.map(
    ({ left, right, line }) => `${line}: ${names[left]} -> ${right.map((symbol) => names[symbol]).join(' ')}`,
  );

test.each([
  ['LF', SUMS],
  ['CRLF and a byte-order mark', '\uFEFF' + SUMS.replaceAll('\n', '\r\n')],
  ['CR', SUMS.replaceAll('\n', '\r')],
])('reads a grammar saved with %s', (_, text) => {
  const grammar = readGrammar(text);
  expect(grammar.names[grammar.start]).toBe('Expr');
  expect(listed(grammar)).toEqual([
    '3: Expr -> Expr "+" Term',
    '3: Expr -> Term',
    '4: Term -> NUMBER',
    '4: Term -> "(" Expr ")"',
  ]);
});

test('a name may hold decomposed accents', () => {
  const name = 'Été-Café'.normalize('NFD');
  expect(listed(readGrammar(`A -> ${name}\n${name} -> "x"`))).toEqual([`1: A -> ${name}`, `2: ${name} -> "x"`]);
});

test('keywords of the format may name symbols', () => {
  expect(listed(readGrammar('rule -> token skip\ntoken -> "#" |\nskip -> \'"\''))).toEqual([
    '1: rule -> token skip',
    '2: token -> "#"',
    '2: token -> ',
    '3: skip -> "\\""',
  ]);
});

test.each([
  ['S -> "a"\nT -> Missing', 2, 'Missing is not defined'],
  ['S -> ("a"\nT -> "b"', 1, '"(" is never closed'],
  ['S -> "a', 1, 'quoted text is never closed'],
  ['S ::= "a"', 1, 'Expected "->"'],
  ['token A /(/\nS -> A', 1, 'Invalid regular expression'],
  ['S -> "a" @2', 1, 'at most 1'],
  ['feature n = one\nS -> "a"[n=two]', 2, 'has no value two'],
  ['S -> "a" ! slip { delete 1 }', 1, 'Rule slip is not declared'],
  ['rule slip explain "x"\nS -> "a" ! slip { delete 2 }', 2, 'no symbol 2'],
  ['feature n = one two\nS[n=one] -> "a"?', 2, 'can be empty'],
  ['# nothing', 1, 'has no rule'],
  [`S -> ${'('.repeat(5000)}`, 1, 'nest at most'],
])('names the line and the cause of a fault (%#)', (text, line, cause) => {
  expect(inspectGrammar(text).faults).toEqual([
    expect.objectContaining({ line, message: expect.stringContaining(cause) }),
  ]);
  expect(() => readGrammar(text)).toThrow(cause);
});

test('reading goes on after a fault', () => {
  expect(inspectGrammar('S -> A ] B\nA -> "a" Bee\nB -> "b" @0').faults.map((fault) => fault.line)).toEqual([1, 2, 3]);
});
