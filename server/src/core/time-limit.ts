import { type Context, Script, createContext } from 'node:vm';

let runner: { readonly context: Context; readonly script: Script } | undefined;

/**
 * Runs a task, and gives `undefined` if it had to be stopped. Nothing else can interrupt a regular expression that
 * backtracks without end, so users' patterns run here. The task may stop anywhere: it must not update shared state.
 */
export function withinTime<Result>(milliseconds: number, task: () => Result): Result | undefined {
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
