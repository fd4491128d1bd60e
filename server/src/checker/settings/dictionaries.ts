import { dirname, join, resolve } from 'node:path';
import { ModelFileError } from '../../core';
import { NgramModel } from '../../ngram';
import type { HunspellDictionary, Settings } from './settings';

/** A package's name or a path, alone or with the path of a word model. */
export type DictionaryEntry = string | { readonly path: string; readonly model?: string };

interface Files {
  exists(path: string): boolean;
  bytes(path: string): Uint8Array;
}

const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w[\w.-]*$/;

/** Gives the change that adds a dictionary to settings. Paths count from `folder`. */
export function loadDictionary(
  language: string,
  entry: DictionaryEntry,
  folder: string,
  files: Files,
): (settings: Settings) => Settings {
  const { path, model } = typeof entry === 'string' ? { path: entry, model: undefined } : entry;
  if (language === 'en') throw new Error('English is built in, and takes no Hunspell dictionary: use "wordLists".');
  const stem = stemsFor(path, folder).find((stem) => files.exists(`${stem}.dic`));
  if (stem === undefined) {
    throw new Error(`"${path}" is neither a Hunspell .dic file nor an installed package with one.`);
  }
  if (!files.exists(`${stem}.aff`)) throw new Error(`There is no .aff file beside ${stem}.dic.`);
  const dictionary: HunspellDictionary = {
    affixes: files.bytes(`${stem}.aff`),
    words: files.bytes(`${stem}.dic`),
    model: model === undefined ? undefined : wordModel(model, files.bytes(resolve(folder, model))),
  };
  if (!/^\s*\d/.test(new TextDecoder().decode(dictionary.words.subarray(0, 20)))) {
    throw new Error(`${stem}.dic is not a Hunspell dictionary: it does not start with its number of words.`);
  }
  return (settings) => ({ ...settings, dictionaries: new Map([...settings.dictionaries, [language, dictionary]]) });
}

/** Where its two files may be, less their extensions. A package is looked for as Node would, but none of it is run. */
function stemsFor(written: string, folder: string): string[] {
  const path = resolve(folder, written);
  const stems = [path.replace(/\.(?:dic|aff)$/, ''), join(path, 'index')];
  for (let above = resolve(folder); PACKAGE_NAME.test(written); above = dirname(above)) {
    stems.push(join(above, 'node_modules', written, 'index'));
    if (dirname(above) === above) break;
  }
  return stems;
}

function wordModel(name: string, bytes: Uint8Array): NgramModel {
  const model = new NgramModel(bytes, name, { verify: true });
  if (model.unit === 'word') return model;
  throw new ModelFileError(name, `a dictionary needs a word model, and this is a ${model.unit} model`);
}
