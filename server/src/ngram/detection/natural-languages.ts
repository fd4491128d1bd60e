import { type PackedFormat, PackedReader } from '../../core';
import { NgramModel } from '../model';
import { START, UNKNOWN } from '../vocabulary';

/** The languages' ids, with spaces between them, then a packed character model for each. */
export const NATURAL_LANGUAGES_FORMAT: PackedFormat = { tag: 'LANG', version: 1, description: 'set of languages' };

/** A character model, and the language that it stands for. */
export interface DetectionModel {
  readonly language: string;
  readonly model: NgramModel;
}

/** Also the cost of a character that a model lacks. A name or a symbol must not outweigh the sentence round it. */
const MAX_CHARACTER_COST = 11;
/** After each stretch of characters, a language this far behind the best is given up. */
const STRETCH = 16;
const BEAM = 60;

export function readDetectionModels(bytes: Uint8Array, fileName: string): DetectionModel[] {
  const file = new PackedReader(NATURAL_LANGUAGES_FORMAT, bytes, fileName);
  const languages = file.nextText().split(' ');
  return languages.map((language) => ({ language, model: new NgramModel(file.next(Uint8Array), fileName) }));
}

/** What `characters` cost under each model; Infinity for one that fell far behind. */
export function costsUnder(models: readonly DetectionModel[], characters: readonly string[]): number[] {
  const costs = models.map(() => 0);
  const ids = models.map(() => [START]);
  for (let from = 0; from < characters.length; from += STRETCH) {
    const stretch = characters.slice(from, from + STRETCH);
    // An English sentence may open with a foreign name, so the beam starts wide.
    const limit = Math.min(...costs) + BEAM * (from < 3 * STRETCH ? 2 : 1);
    models.forEach(({ model }, index) => {
      costs[index] += costs[index] > limit ? Infinity : extend(model, ids[index], stretch);
    });
  }
  return costs;
}

function extend(model: NgramModel, ids: number[], characters: readonly string[]): number {
  let cost = 0;
  for (const character of characters) {
    const id = model.vocabulary.id(character);
    const at = ids.push(id) - 1;
    cost += id === UNKNOWN ? MAX_CHARACTER_COST : Math.min(model.cost(ids, at), MAX_CHARACTER_COST);
  }
  return cost;
}
