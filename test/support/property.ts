import fc from 'fast-check';

const SEED = 20_240_229;

/** Checks a property on the same inputs in every run. */
export function assertProperty<Inputs>(property: fc.IRawProperty<Inputs>, numRuns = 200) {
  return fc.assert(property, { seed: SEED, numRuns });
}
