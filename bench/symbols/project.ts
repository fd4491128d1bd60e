import { resolve } from 'node:path';
import { filesUnder } from '../../language-models/build/files';
import { spread } from '../../language-models/build/spread';
import { DEFAULT_SETTINGS } from '../../server/src/checker/settings/settings';
import { CodeLanguages } from '../../server/src/code/languages';
import { SourceFile } from '../../server/src/code/source-file';
import { Symbols } from '../../server/src/code/symbols/symbols';
import { TreeParsers } from '../../server/src/code/tree-sitter';
import { packageAssets } from '../../server/src/host/assets';
import { ProjectFiles } from '../../server/src/host/project-files';
import { Decoder } from '../../server/src/prose/decoder';

const MAX_FILE_LENGTH = 400_000;

const assets = packageAssets();
const languages = new CodeLanguages(assets);
const parsers = new TreeParsers(assets);

const words = new Decoder(assets).speller.dictionary(DEFAULT_SETTINGS.prose);

export function isWord(word: string) {
  return words.lookUp(word).accepted;
}

export function languageOf(path: string) {
  return languages.all.find(({ extensions, treeSitter }) => treeSitter && extensions.some((end) => path.endsWith(end)));
}

/** A folder of real code, read as `emend check` reads it. */
export class Project {
  readonly root: string;
  readonly files = new ProjectFiles(() => [this.root]);
  readonly symbols = new Symbols(assets, languages, parsers, this.files);

  constructor(folder: string) {
    this.root = resolve(folder);
  }

  /** At most `limit` source files, spread evenly over the folder. */
  sample(pattern: RegExp, limit: number): { path: string; text: string }[] {
    const paths = filesUnder(this.root, pattern).filter((path) => languageOf(path) && !path.includes('/testdata/'));
    return spread(paths, limit)
      .map((path) => ({ path, text: this.files.read(path) ?? '' }))
      .filter(({ text }) => text.length > 0 && text.length < MAX_FILE_LENGTH);
  }

  async open(path: string, text: string) {
    const language = languageOf(path);
    const file = new SourceFile(language, await parsers.load(language.treeSitter), text);
    return { file, document: await this.symbols.open(file, path) };
  }
}
