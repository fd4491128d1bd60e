import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Lattice, Ngrams, compose, kBest, parseLattice, readGrammar } from '../server/src/toolkit';

it('runs the twenty-line corrector that its page shows', () => {
  const [, input] = /```js\n([^]*?)```/.exec(readFileSync('docs/reference/toolkit.md', 'utf8'));
  const output = execFileSync(process.execPath, ['--input-type=module'], { input });
  expect(output.toString()).toBe('the ship sails at dawn\nthe shop opens at nine\n');
});

it.each([1, 2, 4])('scores each path of a lattice as the sentence that it spells, at order %i', (order) => {
  const model = Ngrams.train(['abab', 'abba', 'bb'], { order });
  const choices = [...'abc'].map((label) => ({ label, cost: 0 }));
  const paths = kBest(Lattice.of(compose(Lattice.ofChoices(Array(4).fill(choices)), model.stage(2))), 100);
  expect(paths).toHaveLength(81);
  for (const { output, cost } of paths) expect(cost).toBeCloseTo(2 * model.cost(output));
});

it('keeps a model as bytes or as ARPA', () => {
  const model = Ngrams.train(['abab', 'abba']);
  expect(Ngrams.fromBytes(model.toBytes()).cost('abc')).toBe(model.cost('abc'));
  expect(Ngrams.fromArpa(model.toArpa()).cost('abc')).toBeCloseTo(model.cost('abc'), 1);
});

it('parses the paths of a lattice that a grammar accepts, cheapest first', () => {
  const grammar = readGrammar('token N /[0-9]+/\nS -> N "+" N @0.5 | N N @0.25');
  const choice = (...labels) => labels.map((label, cost) => ({ label, cost }));
  const lattice = Lattice.ofChoices([choice('l', '1'), choice('t', '+', null), choice('22'), choice('!', null)]);
  const parses = parseLattice(grammar, lattice, 5);
  expect(parses.map(({ tree }) => tree.children.map(({ text }) => text).join(' '))).toEqual(['1 + 22', '1 22']);
  expect(parses.map(({ cost }) => cost)).toEqual([expect.closeTo(3 + Math.log(2)), expect.closeTo(4 + Math.log(4))]);
});
