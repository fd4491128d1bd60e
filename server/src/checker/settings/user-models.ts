import { ModelFileError } from '../../core';
import { NgramModel } from '../../ngram';
import type { Settings } from './settings';

export const DEFAULT_MODEL_WEIGHT = 0.3;

export interface ModelUse {
  /** A word model's share of the mixture. */
  readonly weight?: number;
  /** What a character model detects. */
  readonly language?: string;
}

/** Gives the change that adds a user's model to settings. A file that is unfit for that use is refused by name. */
export function loadUserModel(name: string, bytes: Uint8Array, use: ModelUse): (settings: Settings) => Settings {
  const model = new NgramModel(bytes, name, { verify: true });
  const { weight = DEFAULT_MODEL_WEIGHT, language } = use;
  if (language === undefined) {
    if (model.unit !== 'word') throw new ModelFileError(name, `a ${model.unit} model needs the "language" it detects`);
    return (settings) => {
      const models = [...settings.prose.models, { model, weight }];
      return { ...settings, prose: { ...settings.prose, models } };
    };
  }
  if (model.unit !== 'character') {
    throw new ModelFileError(name, `detection needs a character model, and this is a ${model.unit} model`);
  }
  return (settings) => ({ ...settings, detectionModels: [...settings.detectionModels, { language, model }] });
}
