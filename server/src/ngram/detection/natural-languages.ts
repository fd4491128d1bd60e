import type { NgramModel } from '../model';

/** A character model, and the language that it stands for. */
export interface LanguageModel {
  readonly language: string;
  readonly model: NgramModel;
}
