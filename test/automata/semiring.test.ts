import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BOOLEAN, LOG, PROBABILITY, TROPICAL } from '../../server/src/automata/semiring';
import { assertProperty } from '../support/property';

const cost = fc.oneof(fc.double({ min: -20, max: 20, noNaN: true }), fc.constant(Infinity));

function expectSame(actual, expected) {
  if (typeof expected === 'number') expect(actual).toBeCloseTo(expected, 9);
  else expect(actual).toBe(expected);
}

describe.each([
  ['tropical', TROPICAL, cost],
  ['log', LOG, cost],
  ['probability', PROBABILITY, fc.double({ min: 0, max: 1, noNaN: true })],
  ['Boolean', BOOLEAN, fc.boolean()],
])('the %s semiring', (_, { zero, one, plus, times }, weight) => {
  it('obeys the semiring laws', () => {
    assertProperty(
      fc.property(weight, weight, weight, (a, b, c) => {
        expectSame(plus(plus(a, b), c), plus(a, plus(b, c)));
        expectSame(plus(a, b), plus(b, a));
        expectSame(plus(a, zero), a);
        expectSame(times(times(a, b), c), times(a, times(b, c)));
        expectSame(times(a, one), a);
        expectSame(times(one, a), a);
        expectSame(times(a, zero), zero);
        expectSame(times(zero, a), zero);
        expectSame(times(a, plus(b, c)), plus(times(a, b), times(a, c)));
        expectSame(times(plus(a, b), c), plus(times(a, c), times(b, c)));
      }),
    );
  });
});

it('adds probabilities in the log semiring, even those too small for a float', () => {
  expect(LOG.plus(-Math.log(0.25), -Math.log(0.5))).toBeCloseTo(-Math.log(0.75), 12);
  expect(LOG.plus(5000, 5000)).toBeCloseTo(5000 - Math.LN2, 9);
});
