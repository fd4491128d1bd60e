import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cheapestChoice, withinBeam } from '../../../server/src/prose/spelling/choice';
import { assertProperty } from '../../support/property';

const changes = fc.array(
  fc
    .tuple(fc.nat(5), fc.integer({ min: 1, max: 3 }), fc.integer({ min: -5, max: 5 }))
    .map(([from, length, cost]) => ({ from, to: from + length, cost })),
  { maxLength: 7 },
);
const total = (choice) => choice.reduce((sum, { cost }) => sum + cost, 0);
const apart = (a, b) => a.to <= b.from || b.to <= a.from;

function allChoices(list) {
  const extend = (choices, change) => choices.filter((choice) => choice.every((other) => apart(change, other)));
  return list.reduce(
    (choices, change) => [...choices, ...extend(choices, change).map((choice) => [...choice, change])],
    [[]],
  );
}

it('chooses the cheapest changes that do not overlap', () => {
  assertProperty(
    fc.property(changes, (list) => {
      const chosen = cheapestChoice(list);
      expect(total(chosen)).toBe(Math.min(...allChoices(list).map(total)));
      expect(chosen.every((change, at) => at === 0 || chosen[at - 1].to <= change.from)).toBe(true);
    }),
  );
});

it('keeps exactly the changes of the choices within the beam', () => {
  assertProperty(
    fc.property(changes, fc.nat(4), (list, beam) => {
      const choices = allChoices(list);
      const limit = Math.min(...choices.map(total)) + beam;
      const used = new Set(choices.filter((choice) => total(choice) <= limit).flat());
      expect(withinBeam(list, beam)).toEqual(list.filter((change) => used.has(change)));
    }),
  );
});
