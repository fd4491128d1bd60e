import { setFlagsFromString } from 'node:v8';

/**
 * By release of Node, as V8 renames its flags and complains of those that it does not know. By default, optimising takes
 * as much processor time as a check of a few seconds itself, so a function must run five times as long to earn it.
 */
const LATER_OPTIMISING: Readonly<Record<string, string>> = {
  20: '--interrupt-budget=400000',
  22: '--invocation-count-for-turbofan=15000',
  24: '--invocation-count-for-turbofan=15000',
};
const LESS_INLINING = '--max-inlined-bytecode-size-cumulative=200';
/** Little outlives its sentence, so by default most of the heap is garbage. This saves 35 MB, for a tenth more time. */
const SMALLER_HEAP = '--semi-space-growth-factor=1 --heap-growing-percent=30';

/** Suits V8 to a program that does its work once and exits. Bytecode that was cached under other flags is refused. */
export function tuneForOneRun(): void {
  const optimising = LATER_OPTIMISING[parseInt(process.versions.node)];
  if (optimising) setFlagsFromString([optimising, LESS_INLINING, SMALLER_HEAP].join(' '));
}
