import { existsSync, readFileSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GRAMMAR_FILE_RULES, checkGrammarFile } from '../../../server/src/code/user-grammars/grammar-file';
import { applyEdits } from '../../../server/src/core/edits';
import { Chart } from '../../../server/src/parsing/chart';
import { inspectGrammar } from '../../../server/src/parsing/ecfg';
import { Lexer } from '../../../server/src/parsing/lexer';
import { plainGrammar } from '../../../server/src/parsing/plain-grammar';
import { assertProperty } from '../../support/property';

const fixed = (text) =>
  applyEdits(
    text,
    checkGrammarFile(text).flatMap((problem) => problem.fixes[0]?.edits ?? []),
  );

test.each(GRAMMAR_FILE_RULES)('$id is shown by its example', ({ id, example }) => {
  expect(checkGrammarFile(example.wrong).map((problem) => problem.rule)).toEqual([id]);
  expect(checkGrammarFile(example.right)).toEqual([]);
});

test.each([
  ['token NUMBER /\\d+/\r\nSum -> Number "+" Smu | NUMBER', 'token NUMBER /\\d+/\r\nSum -> NUMBER "+" Sum | NUMBER'],
  ['Sum -> Term\nTerm -> "1"\nTrem -> "2"', 'Sum -> Term\nTerm -> "1"\nTerm -> "2"'],
  ['S -> Nothing', 'S -> Nothing'],
])('the first fixes of %j', (text, expected) => {
  expect(fixed(text)).toBe(expected);
});

test('the built-in grammars of programming languages have no undefined or unproductive symbol', () => {
  const paths = readdirSync('grammars')
    .map((id) => `grammars/${id}/grammar.ecfg`)
    .filter(existsSync);
  const problems = paths.flatMap((path) => checkGrammarFile(readFileSync(path, 'utf8')));
  expect(paths.length).toBeGreaterThan(5);
  expect(problems.filter((problem) => problem.rule !== 'symbol/grammar-unreachable')).toEqual([]);
});

test('no text makes the reader throw or point outside it, and every grammar that it gives can be used', () => {
  const valid = `token N /[0-9]+/i "0"
    skip /\\s+/
    feature f = a b
    rule r/x margin 2 off explain "e" wrong "w" right "r"
    S -> A[f] (N | 'x')* A[f]? @0.5 | ε
    A[f=a] -> "a" | "b" N ! r/x cost 3 { replace 1 with "a", delete 2 }`.split(/(?<=\s)/);
  const piece = fc.oneof(
    fc.constantFrom(...valid, ...'()[]{}|*+?=,@!"\'/\\#\n\r', '->', '1e999', '😀'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const change = fc.tuple(fc.nat(valid.length), fc.nat(2), fc.array(piece, { maxLength: 2 }));
  const mutated = fc
    .array(change, { maxLength: 4 })
    .map((changes) => changes.reduce((pieces, [at, gone, added]) => pieces.toSpliced(at, gone, ...added), valid));
  assertProperty(
    fc.property(fc.oneof(mutated, fc.array(piece)), (pieces) => {
      const text = pieces.join('');
      for (const { start, end } of checkGrammarFile(text)) {
        expect(0 <= start && start <= end && end <= text.length).toBe(true);
      }
      const { grammar, faults } = inspectGrammar(text);
      expect(grammar === undefined).toBe(faults.length > 0);
      if (!grammar) return;
      const lexer = new Lexer(grammar);
      grammar.terminals.forEach((_, terminal) => lexer.example(terminal));
      expect(new Chart(plainGrammar(grammar)).nodeCount).toBe(1);
    }),
    500,
  );
});
