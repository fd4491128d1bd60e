import type { Step } from './step';

/** In the order in which they run. */
export const STEPS: readonly Step[] = [
];
