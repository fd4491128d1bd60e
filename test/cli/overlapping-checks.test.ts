import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { OverlappingChecks } from '../../server/src/cli/run/overlapping-checks';

test('begins the next file while others wait for the reader, but only a few', async () => {
  const finishers = [];
  const session = {
    check: (target, _content, onWaiting) => {
      onWaiting();
      return new Promise((resolve) => finishers.push(() => resolve(target)));
    },
  };
  const checks = new OverlappingChecks(session);
  const outcomes = [];
  const allStarted = (async () => {
    for (const name of 'abcde') await checks.start(name, (outcome) => outcomes.push(outcome));
  })();

  await setImmediate();
  expect(finishers).toHaveLength(4);
  finishers[2]();
  await setImmediate();
  expect([outcomes, finishers.length]).toEqual([['c'], 5]);
  finishers.forEach((finish) => finish());
  await allStarted;
  while (checks.isBusy) await checks.nextOutcome();
  expect(outcomes.toSorted()).toEqual([...'abcde']);
});
