import type { Evidence } from './repair-evidence';
import type { Hypothesis } from '../search/search';

/** A hypothesis that gets past the failure, with all that speaks for and against it. */
export interface RankedRepair {
  readonly hypothesis: Hypothesis;
  readonly evidence: Evidence;
  /** Where it fails again, or `undefined` if it does not as far as anyone looked. */
  readonly nextFailure: number | undefined;
  /** Whether another repair gets further. */
  readonly fallsShort: boolean;
  /** Before learned weights. */
  readonly prior: number;
  cost: number;
}
