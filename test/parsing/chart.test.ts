import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Chart, END_OF_INPUT } from '../../server/src/parsing/chart';
import { ANY_TERMINAL } from '../../server/src/parsing/forest';
import { drawTree, labelTree } from '../../server/src/parsing/drawing';
import { readGrammar } from '../../server/src/parsing/ecfg';
import { bestTree, rankedTrees } from '../../server/src/parsing/trees';
import { assertProperty } from '../support/property';
import { bruteForceCost, smallGrammarText } from '../support/small-grammars';

const letter = fc.integer({ min: 0, max: 2 });
const letters = fc.array(letter, { maxLength: 5 });
const rounded = (cost) => Math.round(cost * 1e6) / 1e6;

function feed(chart, terminals, lookAhead = false) {
  terminals.forEach((terminal, index) => {
    const next = lookAhead ? [terminals[index + 1] ?? END_OF_INPUT] : undefined;
    chart.addNode([{ from: chart.nodeCount - 1, terminal, cost: 0 }], next);
  });
  return chart;
}

function parseWords(source, words, options = {}) {
  const grammar = readGrammar(source);
  const terminals = words.split(' ').map((word) => grammar.names.indexOf(`"${word}"`));
  return { grammar, chart: feed(new Chart(grammar, options), terminals, true) };
}

const roots = (chart) => chart.accepted(chart.nodeCount - 1);
const bestCost = (chart) => rounded(roots(chart).length > 0 ? chart.forest.cost(roots(chart)[0]) : Infinity);
const leaves = (tree) => (tree.kind === 'leaf' ? [tree.symbol] : tree.children.flatMap(leaves));
const summedCost = (tree) =>
  tree.kind === 'leaf'
    ? tree.arc.cost
    : tree.children.reduce((sum, child) => sum + summedCost(child), tree.production.cost);

function take(iterable, count) {
  const taken = [];
  for (const item of iterable) if (taken.push(item) === count) break;
  return taken;
}

describe('on random small grammars', () => {
  test('the best cost equals brute force, however the chart is set up', () => {
    const options = fc.constantFrom({}, { forest: false }, { beam: 1000 });
    assertProperty(
      fc.property(smallGrammarText, letters, options, fc.boolean(), (source, terminals, setUp, lookAhead) => {
        const grammar = readGrammar(source);
        const chart = feed(new Chart(grammar, setUp), terminals, lookAhead);
        expect(bestCost(chart)).toBe(rounded(bruteForceCost(grammar, terminals)));
      }),
      1500,
    );
  });

  test('parsing a lattice equals parsing each of its paths', () => {
    const arc = fc.record({
      back: fc.integer({ min: 1, max: 2 }),
      terminal: fc.integer({ min: -1, max: 2 }),
      except: letter,
      cost: fc.nat(3),
    });
    const lattice = fc.array(fc.array(arc, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 4 });
    assertProperty(
      fc.property(smallGrammarText, lattice, (source, nodes) => {
        const grammar = readGrammar(source);
        const chart = new Chart(grammar);
        const paths = [[{ terminals: [], cost: 0 }]];
        for (const incoming of nodes) {
          const arcs = incoming.map((arc) => ({ ...arc, from: Math.max(0, paths.length - arc.back) }));
          chart.addNode(arcs);
          paths.push(
            arcs.flatMap(({ from, terminal, except, cost }) =>
              (terminal === ANY_TERMINAL ? [0, 1, 2].filter((other) => other !== except) : [terminal]).flatMap((read) =>
                paths[from].map((path) => ({ terminals: [...path.terminals, read], cost: path.cost + cost })),
              ),
            ),
          );
        }
        const costs = paths.at(-1).map((path) => path.cost + bestCost(feed(new Chart(grammar), path.terminals)));
        expect(bestCost(chart)).toBeCloseTo(Math.min(...costs), 4);
      }),
      500,
    );
  });

  test('a truncated and refilled chart equals a fresh one', () => {
    assertProperty(
      fc.property(smallGrammarText, letters, letters, letters, (source, kept, removed, added) => {
        const grammar = readGrammar(source);
        const reused = feed(new Chart(grammar), [...kept, ...removed]);
        reused.truncate(kept.length + 1);
        feed(reused, added);
        const fresh = feed(new Chart(grammar), [...kept, ...added]);
        expect(bestCost(reused)).toBe(bestCost(fresh));
        expect(reused.expected(reused.nodeCount - 1)).toEqual(fresh.expected(fresh.nodeCount - 1));
        expect(reused.forest.linkCount).toBe(fresh.forest.linkCount);
      }),
    );
  });

  test('ranked trees spell the input, cost what they say, and come in order', () => {
    assertProperty(
      fc.property(smallGrammarText, letters, (source, terminals) => {
        const chart = feed(new Chart(readGrammar(source)), terminals);
        const trees = take(rankedTrees(chart.forest, roots(chart)), 12);
        const costs = trees.map((tree) => rounded(tree.cost));
        expect(costs).toEqual(costs.toSorted((a, b) => a - b));
        expect(costs[0] ?? Infinity).toBe(bestCost(chart));
        for (const tree of trees) {
          expect(leaves(tree)).toEqual(terminals);
          expect(summedCost(tree)).toBeCloseTo(tree.cost, 6);
        }
      }),
      1500,
    );
  });
});

test('each bracketing is listed once: their number is a Catalan number', () => {
  const { grammar, chart } = parseWords('S -> S S @0.4 | "a" @0.6', 'a a a a a a');
  const drawn = [...rankedTrees(chart.forest, roots(chart))].map((tree) =>
    drawTree(labelTree(grammar, tree, () => 'a')),
  );
  expect([drawn.length, new Set(drawn).size]).toEqual([42, 42]);
});

describe('features and error productions', () => {
  const source = `
    feature number = one many
    rule agreement explain "The verb follows its subject."
    S -> NP[number] "often"? Verb[number]
    NP[number] -> "the" ("old" | "big")* Noun[number]
    Noun[number=one] -> "cat"
    Noun[number=many] -> "cats"
    Noun -> "sheep"
    Verb[number=one] -> "runs" | "run" ! agreement cost 4 { replace 1 with "runs" }
    Verb[number=many] -> "run"`;

  test.each([
    ['the cat runs', 0],
    ['the big old cats often run', 0],
    ['the sheep run', 0],
    ['the sheep runs', 0],
    ['the old cat run', 4],
    ['the cats runs', Infinity],
  ])('%s costs %d', (words, cost) => {
    expect(bestCost(parseWords(source, words).chart)).toBe(cost);
  });

  test('an error production can be switched off', () => {
    expect(bestCost(parseWords(source, 'the cat run', { allowsError: () => false }).chart)).toBe(Infinity);
  });

  test('a drawn tree leaves out groups and repetitions', () => {
    const { grammar, chart } = parseWords(source, 'the old cat runs');
    const tree = labelTree(
      grammar,
      bestTree(chart.forest, roots(chart)[0]),
      (leaf) => grammar.terminals[leaf.symbol].text,
    );
    expect(drawTree(tree).split('\n')).toEqual([
      'S',
      '├─ NP',
      '│  ├─ "the"',
      '│  ├─ "old"',
      '│  └─ Noun',
      '│     └─ "cat"',
      '└─ Verb',
      '   └─ "runs"',
    ]);
  });
});

test('right recursion takes linear work, and its deep tree can be built', () => {
  const stepsFor = (length) => parseWords('S -> "a" S | "a"', Array(length).fill('a').join(' ')).chart.steps;
  expect(stepsFor(20_000)).toBeLessThan(11 * stepsFor(2_000));
  const { chart } = parseWords('S -> "a" S | "a"', Array(20_000).fill('a').join(' '));
  expect(take(rankedTrees(chart.forest, roots(chart)), 2)).toHaveLength(1);
});

test('the beam drops dear readings but spares the fallback', () => {
  const source = 'Top -> Likely | Fallback @0.0001\nLikely -> "a" "b" "c"\nFallback -> "a" "b" "d"';
  const grammar = readGrammar(source);
  const terminals = ['"a"', '"b"', '"d"'].map((name) => grammar.names.indexOf(name));
  const neverPruned = ['Top', 'Fallback'].map((name) => grammar.names.indexOf(name));
  expect(bestCost(feed(new Chart(grammar, { beam: 2 }), terminals))).toBe(Infinity);
  expect(bestCost(feed(new Chart(grammar, { beam: 2, neverPruned }), terminals))).toBeCloseTo(Math.log(10_000));
});
