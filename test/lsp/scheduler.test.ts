import { expect, test, vi } from 'vitest';
import { Scheduler } from '../../server/src/lsp/scheduler';

function* logging(log: string[], name: string) {
  yield;
  log.push(name);
}

test('urgent work goes first, dropped work never runs, and a fault costs only its task', async () => {
  const log: string[] = [];
  const scheduler = new Scheduler((error) => log.push(String(error)));
  const stale = logging(log, 'stale');
  scheduler.last({ next: () => Promise.reject('fault') });
  scheduler.last(logging(log, 'background'));
  scheduler.first(stale);
  scheduler.first(logging(log, 'edited'));
  scheduler.drop(stale);
  await vi.waitFor(() => expect(log.toSorted()).toEqual(['background', 'edited', 'fault']), { timeout: 60_000 });
  expect(log[0]).toBe('edited');
});

test('endless work starves neither timers nor other work', async () => {
  const log: string[] = [];
  const scheduler = new Scheduler((error) => log.push(String(error)));
  const endless = { next: () => ({ done: false as const, value: undefined }) };
  scheduler.last(logging(log, 'other'));
  scheduler.first(endless);
  await vi.waitFor(() => expect(log).toEqual(['other']), { timeout: 60_000 });
  scheduler.drop(endless);
});

test('background work gets a small share while other work lasts', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const steps = { check: 0, index: 0 };
  const counting = (name: keyof typeof steps) => ({
    next: () => (now++, { done: ++steps[name] === 600, value: undefined }),
  });
  const scheduler = new Scheduler(() => {});
  const indexedByThen = await new Promise<number>((resolve) => {
    const check = counting('check');
    scheduler.background(counting('index'));
    scheduler.last({ next: () => (steps.check === 599 && resolve(steps.index), check.next()) });
  });
  clock.mockRestore();
  expect(indexedByThen).toBeGreaterThan(0);
  expect(indexedByThen).toBeLessThan(60);
});
