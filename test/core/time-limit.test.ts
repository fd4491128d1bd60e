import { expect, test } from 'vitest';
import { withinTime } from '../../server/src/core/time-limit';

test('stops a task that works without end', () => {
  expect(withinTime(20, () => /^(a+)+$/.test(`${'a'.repeat(60)}b`))).toBeUndefined();
});

test('tries again when the task was kept waiting', () => {
  let tries = 0;
  const task = () => {
    if (++tries === 1) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    return 'done';
  };
  expect(withinTime(300, task)).toBe('done');
});
