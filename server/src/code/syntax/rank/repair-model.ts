import type { Assets } from '../../../core';
import { NgramModel } from '../../../ngram';
import { readWeights, type LearnedWeights } from './weights';

/** What makes one repair likelier than another in a language. Every part is optional. */
export interface RepairModel extends EditTable {
  readonly ngrams?: NgramModel;
  readonly weights?: LearnedWeights;
}

/** What `grammars/<id>/edits.json` holds. Costs are in nats, and take the place of the defaults in `edit-costs.ts`. */
export interface EditTable {
  /** Words and operators of other languages, each with this language's own; the empty string if it needs none. */
  readonly keywords?: Readonly<Record<string, string>>;
  readonly insert?: Readonly<Record<string, number>>;
  readonly delete?: Readonly<Record<string, number>>;
  /** A key is the text as written, a space, and the text that was meant. */
  readonly replace?: Readonly<Record<string, number>>;
}

/** Reads whichever of the language's model files exist. */
export function loadRepairModel(assets: Assets, id: string): RepairModel {
  const table = `grammars/${id}/edits.json`;
  const ngrams = `language-models/code/${id}.tokens.bin`;
  const weights = `language-models/code/${id}.weights.bin`;
  return {
    ...(assets.has(table) ? (JSON.parse(assets.text(table)) as EditTable) : {}),
    ngrams: assets.has(ngrams) ? new NgramModel(assets.bytes(ngrams), ngrams) : undefined,
    weights: assets.has(weights) ? readWeights(assets.bytes(weights), weights) : undefined,
  };
}
