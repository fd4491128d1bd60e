import { PackedReader, packArrays, type PackedFormat } from '../../../core';

/** Two linear models over hashed features. Each adds its sum to the built-in costs. */
export interface LearnedWeights {
  /** Over the features of single edits: it steers the search. */
  readonly search: HashedWeights;
  /** Over those and the features of whole repairs: it orders what the search found. */
  readonly ranking: HashedWeights;
}

/** Takes the features of an edit or a repair, to score them or to learn from them. */
export interface FeatureSink {
  add(feature: number, value: number): void;
}

export const FEATURE_SLOTS = 1 << 18;

const FORMAT: PackedFormat = { tag: 'EDIT', version: 1, description: 'table of repair weights' };

/** A weight is stored in a byte, in these steps. */
const STEPS_PER_NAT = 32;

export class HashedWeights implements FeatureSink {
  private readonly steps: Int8Array;
  private sum = 0;

  constructor(readonly bytes: Uint8Array) {
    this.steps = new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  static of(nats: Float32Array): HashedWeights {
    const steps = Int8Array.from(nats, (weight) => Math.max(-127, Math.min(127, Math.round(weight * STEPS_PER_NAT))));
    return new HashedWeights(new Uint8Array(steps.buffer));
  }

  add(feature: number, value: number): void {
    this.sum += this.steps[feature & (FEATURE_SLOTS - 1)] * value;
  }

  /** The cost of the features added since the last call. */
  take(): number {
    const cost = this.sum / STEPS_PER_NAT;
    this.sum = 0;
    return cost;
  }
}

export function packWeights({ search, ranking }: LearnedWeights): Uint8Array {
  return packArrays(FORMAT, [search.bytes, ranking.bytes]);
}

export function readWeights(bytes: Uint8Array, fileName: string): LearnedWeights {
  const file = new PackedReader(FORMAT, bytes, fileName);
  return { search: new HashedWeights(file.next(Uint8Array)), ranking: new HashedWeights(file.next(Uint8Array)) };
}
