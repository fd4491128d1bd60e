export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

export function figure(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}

/** In milliseconds. */
export async function timed(task: () => unknown): Promise<number> {
  const started = performance.now();
  await task();
  return performance.now() - started;
}

/** The times of several runs, one after the other. */
export async function timedEach<Item>(items: Iterable<Item>, task: (item: Item) => unknown): Promise<number[]> {
  const times = [];
  for (const item of items) times.push(await timed(() => task(item)));
  return times;
}

/** The process's CPU time so far, which other processes do not inflate. */
export function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** In milliseconds. */
export function cpuTimed(task: () => unknown): number {
  const started = cpuMilliseconds();
  task();
  return cpuMilliseconds() - started;
}
