import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compose } from '../../server/src/automata/compose';
import { kBest } from '../../server/src/automata/k-best';
import { Lattice, prune } from '../../server/src/automata/lattice';
import { LOG, PROBABILITY, TROPICAL } from '../../server/src/automata/semiring';
import { Machine } from '../../server/src/automata/transducer';
import { assertProperty } from '../support/property';

const STATES = 4;
const label = fc.constantFrom('a', 'b', null);
const weight = fc.integer({ min: 1, max: 5 });

function acyclicMachine(semiring) {
  const arc = fc.record({ from: fc.nat(STATES - 2), skip: fc.nat(1), input: label, output: label, weight });
  const finals = fc.array(fc.tuple(fc.nat(STATES), weight), { minLength: 1, maxLength: 3 });
  return fc.tuple(fc.array(arc, { minLength: 3, maxLength: 9 }), finals).map(([arcs, finalWeights]) => {
    const machine = new Machine(semiring);
    for (const { from, skip, ...rest } of arcs) machine.addArc(from, { ...rest, to: from + 1 + skip });
    for (const [state, final] of finalWeights) machine.setFinal(state, final);
    return machine;
  });
}

function allPaths(machine, state = machine.start) {
  const { zero, times } = machine.semiring;
  const final = machine.finalWeight(state);
  const longer = machine.arcs(state).flatMap((arc) =>
    allPaths(machine, arc.to).map((rest) => ({
      input: (arc.input ?? '') + rest.input,
      output: (arc.output ?? '') + rest.output,
      weight: times(arc.weight, rest.weight),
    })),
  );
  return final === zero ? longer : [{ input: '', output: '', weight: final }, ...longer];
}

const listed = (paths) => paths.map(({ input, output, weight }) => `${input}:${output}/${weight}`).sort();

describe('composition', () => {
  const machines = fc.array(acyclicMachine(PROBABILITY), { minLength: 2, maxLength: 4 });

  function joinPaths(stages) {
    const join = (left, right) =>
      left.flatMap((a) =>
        right.filter((b) => b.input === a.output).map((b) => ({ ...b, input: a.input, weight: a.weight * b.weight })),
      );
    return stages.map((stage) => allPaths(stage)).reduce(join);
  }

  it('has one path for each matching choice of paths', () => {
    assertProperty(
      fc.property(machines, (stages) => {
        expect(listed(allPaths(compose(...stages)))).toEqual(listed(joinPaths(stages)));
      }),
      500,
    );
  });

  it('can be a stage of another', () => {
    assertProperty(
      fc.property(machines, ([first, ...rest]) => {
        expect(listed(allPaths(compose(first, compose(...rest))))).toEqual(listed(joinPaths([first, ...rest])));
      }),
    );
  });

  it('visits only the states of an endless stage that a path reaches', () => {
    const counter = {
      start: 0,
      finalWeight: () => 0,
      arcsOn: (state, input) => (input === null ? [] : [{ input, output: state, weight: 1, to: state + 1 }]),
    };
    const text = Lattice.ofChoices([[{ label: 'a', cost: 0 }], [{ label: 'b', cost: 2 }]]);
    expect(kBest(Lattice.of(compose(text, counter)), 5)).toEqual([{ input: ['a', 'b'], output: [0, 1], cost: 4 }]);
  });
});

describe('a lattice', () => {
  it.each([
    ['tropical', TROPICAL],
    ['log', LOG],
    ['probability', PROBABILITY],
  ])('sums its paths in the %s semiring', (_, semiring) => {
    assertProperty(
      fc.property(acyclicMachine(semiring), (machine) => {
        const sum = allPaths(machine).reduce((total, path) => semiring.plus(total, path.weight), semiring.zero);
        expect(Lattice.of(machine).total()).toBeCloseTo(sum, 9);
      }),
    );
  });

  it('gives its k best paths in order, each once', () => {
    assertProperty(
      fc.property(acyclicMachine(TROPICAL), fc.nat(6), (machine, k) => {
        const lattice = Lattice.of(machine);
        const expected = allPaths(machine).sort((a, b) => a.weight - b.weight);
        expect(kBest(lattice, k).map(({ cost }) => cost)).toEqual(expected.slice(0, k).map((path) => path.weight));
        const all = kBest(lattice, Infinity).map(({ input, output, cost }) => {
          return { input: input.join(''), output: output.join(''), weight: cost };
        });
        expect(listed(all)).toEqual(listed(expected));
      }),
      500,
    );
  });

  it('keeps, when pruned, the paths within the beam and no arc that they do not use', () => {
    assertProperty(
      fc.property(acyclicMachine(TROPICAL), fc.nat(4), (machine, beam) => {
        const named = new Machine(TROPICAL);
        let names = 0;
        for (let state = 0; state <= STATES; state++) {
          named.setFinal(state, machine.finalWeight(state));
          for (const arc of machine.arcs(state)) named.addArc(state, { ...arc, input: String(names++) });
        }
        const paths = allPaths(named);
        const limit = Math.min(...paths.map((path) => path.weight)) + beam;
        const near = (list) => list.filter((path) => path.weight <= limit);
        const arcsOf = (list) => new Set(list.flatMap((path) => [...path.input]));
        const kept = allPaths(prune(Lattice.of(named), beam));
        expect(listed(near(kept))).toEqual(listed(near(paths)));
        expect(arcsOf(kept)).toEqual(arcsOf(near(paths)));
      }),
      500,
    );
  });

  it('may be long, and full of ties', () => {
    const tie = ['a', 'b'].map((text) => ({ label: text, cost: 1 }));
    const paths = kBest(Lattice.ofChoices(Array(20_000).fill(tie)), 3);
    expect(new Set(paths.map((path) => path.output.join(''))).size).toBe(3);
  });

  it('refuses a cycle', () => {
    const loop = new Machine(TROPICAL).addArc(0, { input: 'a', output: 'a', weight: 1, to: 0 });
    expect(() => Lattice.of(loop)).toThrow('must not have cycles');
  });
});
