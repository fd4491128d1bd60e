import { type PackedFormat, PackedReader } from '../../core/packed-file';
import type { Features } from './features';
import { Network } from './network';
import type { Judge } from './proposal';

export const JUDGE_PATH = 'spelling/judge.bin';
export const JUDGE_FORMAT: PackedFormat = { tag: 'JUDG', version: 1, description: 'spelling judge' };

/** One network for words that no list holds, and one for real words. */
export interface JudgeNetworks {
  readonly unknown: Network;
  readonly real: Network;
}

export function readJudgeNetworks(bytes: Uint8Array): JudgeNetworks {
  const file = new PackedReader(JUDGE_FORMAT, bytes, JUDGE_PATH);
  const [featureCount] = file.next(Uint32Array);
  const next = (): Network => new Network(file.next(Float32Array), featureCount);
  return { unknown: next(), real: next() };
}

/** Corrects the noisy channel by what was learned from mistakes planted in text that no model has seen. */
export function fittedJudge(networks: () => JudgeNetworks, features: Features): Judge {
  return (evidence) => networks()[evidence.realWords ? 'real' : 'unknown'].value(features.of(evidence));
}
