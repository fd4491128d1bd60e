import type { Assets } from '../../core/assets';
import type { Features } from '../score/features';

export interface FittedModels {
  readonly quick: FittedModel;
  readonly reader: FittedModel;
}

export function readModels(assets: Assets): FittedModels {
  const read = (mode: string): FittedModel => new FittedModel(JSON.parse(assets.text(`language-models/select/${mode}.json`)));
  return { quick: read('quick'), reader: read('reader') };
}

export class FittedModel {
  constructor(readonly x: unknown) {}
  probability(features: Features): number {
    return Number(features.x);
  }
}
