import { FEATURE_SLOTS, type FeatureSink } from '../../../server/src/code/syntax/rank/weights';
import { type Candidate, labelled } from '../log-linear/trainer';

/** Collects features for the repairs on offer for one failure. What they all share cannot tell them apart, and is left out. */
export class FeatureRecorder implements FeatureSink {
  private current = new Map<number, number>();
  private first: Map<number, number> | undefined;

  add(feature: number, value: number): void {
    const slot = feature & (FEATURE_SLOTS - 1);
    this.current.set(slot, (this.current.get(slot) ?? 0) + value);
  }

  /** The features added since the last call, less those of the first repair. `cost` is the repair's without them. */
  take(cost: number, isRight: boolean): Candidate {
    for (const [slot, value] of (this.first ??= new Map(this.current))) this.add(slot, -value);
    const entries = [...this.current].filter(([, value]) => value !== 0);
    this.current = new Map();
    const slots = Int32Array.from(entries, ([slot]) => slot);
    // The weights are costs, so a feature counts against the score.
    const values = Float32Array.from(entries, ([, value]) => -value);
    return { prior: -cost, slots, values, evidence: labelled(isRight) };
  }
}
