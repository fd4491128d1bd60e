import { basename, dirname, resolve } from 'node:path';
import type { Dialect } from '../../prose/options';
import type { Config, Layer } from './config';
import {
  CSPELL_SCHEMA,
  type CspellDictionary,
  type CspellFile,
  type CspellSection,
  type CspellWords,
} from './cspell-schema';
import type { Globs } from './globs';
import { optionsLayer, patternsLayer, readGlobs } from './layers';
import type { SettingsOptions } from './options';
import { compileCspellPattern } from './patterns';
import type { SettingsSource } from './source';
import type { KeyPath } from './validate';
import type { WatchedFiles } from './watched-files';
import { type WordList, readWordList, sortEntries } from './word-list';

/** In the order that they are looked for. `package.json` counts only if it has a `cspell` key. */
export const CSPELL_FILES = ['.cspell', 'cspell', '.cSpell', 'cSpell', 'cspell.config', '.cspell.config']
  .flatMap((stem) => ['json', 'jsonc', 'yaml', 'yml'].map((extension) => `${stem}.${extension}`))
  .concat('package.json');

/** Subfolders of a project in which cspell also looks. */
export const CSPELL_FOLDERS = ['.vscode', '.config'];

const DIALECTS = new Map<string, Dialect>([
  ['en-us', 'american'],
  ['en-gb', 'british'],
  ['en-ca', 'canadian'],
  ['en-au', 'australian'],
]);

/** A section, with the file and the place that it comes from. */
interface Part {
  readonly section: CspellSection;
  readonly source: SettingsSource;
  readonly at: KeyPath;
  readonly files?: Globs;
}

/** Reads a cspell file with its local imports. They are read as one, since each may use the others' definitions. */
export class CspellConfigReader {
  private readonly parts: Part[] = [];
  private readonly config: Config = { layers: [], ignoredPaths: [], wordLists: [] };
  private readonly seen = new Set<string>();

  constructor(
    private readonly files: WatchedFiles,
    private readonly open: (path: string) => SettingsSource,
  ) {}

  read(path: string): Config {
    this.collect(path);
    this.config.layers.push(...this.parts.flatMap((part) => this.layersOf(part)));
    return this.config;
  }

  private collect(path: string): void {
    if (this.seen.has(path)) return;
    this.seen.add(path);
    const source = this.open(path);
    const root = basename(path) === 'package.json' ? ['cspell'] : [];
    const file = source.validated<CspellFile>(CSPELL_SCHEMA, root);
    source.attemptEach([...root, 'import'], file.import, (written, at) => this.import(source, at, written));

    const folder = file.globRoot === undefined ? projectFolder(path) : pathFrom(path, file.globRoot);
    this.config.ignoredPaths.push(readGlobs(source, [...root, 'ignorePaths'], folder, file.ignorePaths));
    this.parts.push({ section: file, source, at: root });
    // Emend tells languages apart in its own way, so their words hold for all of them.
    source.attemptEach([...root, 'languageSettings'], file.languageSettings, (section, at) => {
      const { words, ignoreWords, dictionaries, dictionaryDefinitions } = section;
      this.parts.push({ section: { words, ignoreWords, dictionaries, dictionaryDefinitions }, source, at });
    });
    source.attemptEach([...root, 'overrides'], file.overrides, (section, at) => {
      this.parts.push({ section, source, at, files: readGlobs(source, [...at, 'filename'], folder, section.filename) });
    });
  }

  private import(source: SettingsSource, at: KeyPath, written: string): void {
    const path = pathFrom(source.path, written);
    const exists = this.files.exists(path);
    if (exists && /\.(jsonc?|ya?ml)$/i.test(path)) return this.collect(path);
    if (!exists && written.startsWith('.')) throw new Error(`There is no file ${written}.`);
    source.report(at, 'Emend imports only local JSON and YAML files, so this one is passed over.', 'information');
  }

  private layersOf({ section, source, at, files }: Part): Layer[] {
    const patterns = source.attemptEach([...at, 'ignoreRegExpList'], section.ignoreRegExpList, (name, at) =>
      this.patternsNamed(name).map((written) => source.track(at, compileCspellPattern(written))),
    );
    const rules = section.enabled === undefined ? undefined : { spelling: section.enabled, grammar: section.enabled };
    return [
      optionsLayer({ dialect: dialectOf(section.language), rules }, files),
      this.wordsLayer(section, sortEntries([]), files),
      patternsLayer(patterns.flat(), files),
      ...(section.dictionaries ?? []).flatMap((name) => this.dictionaryLayers(name, files)),
    ];
  }

  /** An entry of `ignoreRegExpList` is a pattern, or the name of some. */
  private patternsNamed(name: string): string[] {
    const defined = this.parts.flatMap(({ section }) => section.patterns ?? []).findLast((each) => each.name === name);
    return [defined?.pattern ?? name].flat();
  }

  /** None for one of cspell's own dictionaries. */
  private dictionaryLayers(name: string, files: Globs | undefined): Layer[] {
    return this.parts.flatMap(({ section, source, at }) => {
      const read = (dictionary: CspellDictionary, at: KeyPath): Layer[] =>
        dictionary.name === name ? [this.wordsLayer(dictionary, this.listOf(dictionary, source, at), files)] : [];
      return source.attemptEach([...at, 'dictionaryDefinitions'], section.dictionaryDefinitions, read).flat();
    });
  }

  private listOf({ path: written }: CspellDictionary, source: SettingsSource, at: KeyPath): WordList {
    if (written === undefined) return sortEntries([]);
    if (/\.(gz|trie)$|^(~|https?:)/i.test(written)) {
      source.report([...at, 'path'], 'Emend reads only plain word lists, so this one is passed over.', 'information');
      return sortEntries([]);
    }
    const path = pathFrom(source.path, written);
    this.config.wordLists.push(path);
    return readWordList(source.attempt([...at, 'path'], () => this.files.text(path)) ?? '');
  }

  private wordsLayer(given: CspellWords, list: WordList, files: Globs | undefined): Layer {
    const inline = sortEntries([given.words ?? [], given.userWords ?? []].flat());
    const words = [...list.words, ...inline.words];
    const ignored = sortEntries(given.ignoreWords ?? []).words;
    const ignoresCase = !this.parts.some(({ section }) => section.caseSensitive);
    const options: SettingsOptions = {
      words,
      ignoreWords: [...ignored, ...(ignoresCase ? [...words, ...ignored].map((word) => word.toLowerCase()) : [])],
      forbiddenWords: [list.forbiddenWords, inline.forbiddenWords, given.flagWords ?? []].flat(),
    };
    return optionsLayer(options, files);
  }
}

/** A single regional English chooses its dialect; plain `en`, or several, accept them all. */
function dialectOf(language: string | undefined): Dialect | undefined {
  const locales = (language ?? '')
    .toLowerCase()
    .replaceAll('_', '-')
    .split(/[\s,]+/);
  const english = new Set(locales.filter((locale) => /^en\b/.test(locale)));
  if (english.size === 0) return undefined;
  return (english.size === 1 && DIALECTS.get([...english][0])) || 'any';
}

function projectFolder(path: string): string {
  const folder = dirname(path);
  return CSPELL_FOLDERS.includes(basename(folder)) ? dirname(folder) : folder;
}

function pathFrom(settingsPath: string, written: string): string {
  const expanded = written.replace(/^\$\{(cwd|root|workspace\w*)(:[^}]*)?\}/, () => projectFolder(settingsPath));
  return resolve(dirname(settingsPath), expanded);
}
