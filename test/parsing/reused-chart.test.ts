import { expect, test } from 'vitest';
import { END_OF_INPUT } from '../../server/src/parsing/chart';
import { readGrammar } from '../../server/src/parsing/ecfg';
import { ReusedChart } from '../../server/src/parsing/reused-chart';
import { bestTree } from '../../server/src/parsing/trees';

const grammar = readGrammar('S -> S "a" | S "b" | "a"');

const lattice = (letters, payload = '') =>
  [...letters].map((letter, from) => ({
    incoming: [{ from, terminal: 'ab'.indexOf(letter), cost: 0, payload }],
    next: [from + 1 < letters.length ? 'ab'.indexOf(letters[from + 1]) : END_OF_INPUT],
  }));
const payloads = (tree) => (tree.kind === 'leaf' ? [tree.arc.payload] : tree.children.flatMap(payloads));

test('an edit near the end redoes only the last columns, and trees show the new arcs', () => {
  const reused = new ReusedChart(grammar);
  reused.parse(lattice('a'.repeat(100), 'old'));
  const first = reused.chart.steps;
  const [root] = reused.parse(lattice('a'.repeat(99) + 'b', 'new'));
  expect(reused.chart.steps - first).toBeLessThan(first / 20);
  expect(new Set(payloads(bestTree(reused.chart.forest, root)))).toEqual(new Set(['new']));
});

test('the budget counts reused work too, so that results do not depend on history', () => {
  const reused = new ReusedChart(grammar);
  expect(reused.parse(lattice('a'.repeat(100)))).toHaveLength(1);
  expect(reused.parse(lattice('a'.repeat(100)), 50)).toBeUndefined();
  expect(new ReusedChart(grammar).parse(lattice('a'.repeat(100)), 50)).toBeUndefined();
});
