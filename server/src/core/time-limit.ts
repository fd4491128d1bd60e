/* eslint-disable no-restricted-globals -- only `process` tells the processor time, and reading it touches nothing */
import { type Context, Script, createContext } from 'node:vm';

let runner: { readonly context: Context; readonly script: Script } | undefined;

/** How many times its allowance a task may take by the clock, when other processes have the processor. */
const MAX_STRETCH = 20;
/** A task that was stopped after less than this share of its allowance gets another try. */
const FAIR_SHARE = 0.7;

/** Tells the milliseconds of work since it was started, leaving out those spent waiting for a busy processor. */
export function stopwatch(): () => number {
  const started = performance.now();
  const used = process.cpuUsage();
  return () => {
    // Processor time counts the other threads too, so it may be the larger.
    const { user, system } = process.cpuUsage(used);
    return Math.min(performance.now() - started, (user + system) / 1000);
  };
}

/**
 * Runs a task, and gives `undefined` if it had to be stopped. Nothing else can interrupt a regular expression that
 * backtracks without end, so users' patterns run here. The task may stop anywhere, and on a busy machine it may
 * be run again with more time: it must not update shared state.
 */
export function withinTime<Result>(milliseconds: number, task: () => Result): Result | undefined {
  for (let stretch = 1; ;) {
    const worked = stopwatch();
    const outcome = runUntil(Math.ceil(milliseconds * stretch), () => ({ result: task() }));
    if (outcome) return outcome.result;
    const share = worked() / milliseconds;
    if (share >= FAIR_SHARE || stretch === MAX_STRETCH) return undefined;
    stretch = Math.min(stretch / share, MAX_STRETCH);
  }
}

function runUntil<Result>(milliseconds: number, task: () => Result): Result | undefined {
  const { context, script } = (runner ??= { context: createContext(), script: new Script('task()') });
  context.task = task;
  try {
    return script.runInContext(context, { timeout: milliseconds });
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    context.task = undefined;
  }
}
