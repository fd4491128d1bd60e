import { expect, test } from 'vitest';
import { readGrammar } from '../../server/src/parsing/ecfg';
import { Lexer } from '../../server/src/parsing/lexer';

function lex(source, text) {
  const grammar = readGrammar(source);
  const lexer = new Lexer(grammar);
  const names = [];
  for (let at = lexer.skip(text, 0); at < text.length;) {
    const { terminal, end } = lexer.match(text, at);
    names.push(grammar.names[terminal] ?? `?${text.slice(at, end)}`);
    at = lexer.skip(text, end);
  }
  return names.join(' ');
}

test.each([
  ['token ID /[a-z]+/\nS -> "if" ID "=" "=="', 'if iffy == =', '"if" ID "==" "="'],
  ['token A /a+/\ntoken B /[ab]+/\nS -> A B', 'aa ab', 'A B'],
  ['skip /\\s+/\nskip /#.*/\nS -> "a"', 'a # a\r\n a', '"a" "a"'],
  ['S -> "a" "\\n"', 'a  \n  a', '"a" "\\n" "a"'],
  ['token ANY /x*/\nS -> "a" ANY', 'a word 😀', '"a" ?word ?😀'],
])('%j reads %j', (source, text, expected) => {
  expect(lex(source, text)).toBe(expected);
});

test.each([
  ['/[0-9]+/', '0'],
  ['/[0-9]+/ "42"', '42'],
  ['/"[^"]*"/', '""'],
  ['/[a-z]+/', 'a'],
  ['/#[0-9a-f]{6}/', '#000000'],
  ['/[α-ω]/u', 'α'],
  ['/(?!)/', undefined],
])('a token %s is written %j beside the keyword "x"', (pattern, example) => {
  expect(new Lexer(readGrammar(`token T ${pattern}\nS -> T "x"`)).example(0)).toBe(example);
});
