import { resolve } from 'node:path';
import { isWithin } from '../../core';
import { type Config, type ConfigContext, type Layer, mergeConfigs } from './config';
import { type DictionaryEntry, loadDictionary } from './dictionaries';
import type { Globs } from './globs';
import { optionsLayer, patternsLayer, readGlobs } from './layers';
import type { SettingsOptions } from './options';
import { compilePattern } from './patterns';
import type { Settings } from './settings';
import type { SettingsSource } from './source';
import { loadUserModel } from './user-models';
import { EMEND_SCHEMA, type KeyPath } from './validate';
import { readWordList } from './word-list';

export const EMEND_FILE = 'emend.json';

/** What may stand at the top of the file, or in an override. */
interface Section extends Omit<SettingsOptions, 'ignorePatterns'> {
  readonly ignorePatterns?: string[];
  readonly wordLists?: string[];
  readonly models?: { readonly path?: string; readonly weight?: number; readonly language?: string }[];
  readonly dictionaries?: Record<string, DictionaryEntry>;
  readonly files?: string | string[];
  readonly language?: string;
}

interface EmendFile extends Section {
  readonly extends: string | string[];
  readonly ignorePaths: string[];
  readonly baseline: string;
  readonly grammars: Record<string, string>;
  readonly overrides: Section[];
}

/** Reads `emend.json`, or the editor's settings, with paths taken from `folder`. */
export class EmendConfigReader {
  private readonly file: Partial<EmendFile>;
  private readonly wordLists: string[] = [];

  constructor(
    private readonly source: SettingsSource,
    private readonly folder: string,
    private readonly context: ConfigContext,
  ) {
    this.file = source.validated<EmendFile>(EMEND_SCHEMA);
  }

  read(): Config {
    const { source, folder, file } = this;
    const bases = source.attemptEach(['extends'], file.extends, (written) => this.base(written));
    const layers = [
      ...this.section(file, []),
      ...Object.entries(file.grammars ?? {}).flatMap(([glob, path]) => this.grammar(glob, path)),
      ...source
        .attemptEach(['overrides'], file.overrides, (override, at) =>
          this.section(override, at, readGlobs(source, [...at, 'files'], folder, override.files)),
        )
        .flat(),
    ];
    const ignoredPaths = [readGlobs(source, ['ignorePaths'], folder, file.ignorePaths)];
    const ownWordList = file.wordLists?.[0] && resolve(folder, file.wordLists[0]);
    const baseline = this.baseline() ?? bases.findLast((base) => base.baseline)?.baseline;
    return { ...mergeConfigs([...bases, { layers, ignoredPaths, wordLists: this.wordLists }]), ownWordList, baseline };
  }

  private baseline(): string | undefined {
    return this.source.attemptEach(['baseline'], this.file.baseline, (written) => {
      const path = resolve(this.folder, written);
      // A project's settings cannot have Emend write outside the project.
      if (!isWithin(this.folder, path)) throw new Error('The baseline must be in this folder, or below it.');
      // From here on, a change to it counts as a change of settings.
      this.context.files.exists(path);
      return path;
    })[0];
  }

  private base(written: string): Config {
    const path = resolve(this.folder, written);
    if (!this.context.files.exists(path)) throw new Error(`There is no file ${written}.`);
    return this.context.include(path, this.folder);
  }

  private section(section: Section, at: KeyPath, files?: Globs): Layer[] {
    const { source } = this;
    const { ignorePatterns, wordLists, models, dictionaries = {}, language, ...options } = section;
    this.reportUnknownRules(section, at);
    const patterns = source.attemptEach([...at, 'ignorePatterns'], ignorePatterns, (written, at) =>
      source.track(at, compilePattern(written)),
    );
    const lists = source.attemptEach([...at, 'wordLists'], wordLists, (written) => {
      const path = resolve(this.folder, written);
      this.wordLists.push(path);
      return optionsLayer(readWordList(this.context.files.text(path)), files);
    });
    return [
      optionsLayer(options, files),
      patternsLayer(patterns, files),
      ...lists,
      ...source.attemptEach([...at, 'models'], models, (model) => this.model(model, files)).flat(),
      ...Object.entries(dictionaries).flatMap(([code, entry]) => this.dictionary(code, entry, at, files)),
      ...(language === undefined ? [] : [{ files, apply: (settings: Settings) => ({ ...settings, language }) }]),
    ];
  }

  private model(model: NonNullable<Section['models']>[number], files: Globs | undefined): Layer[] {
    if (!this.context.trusted || model.path === undefined) return [];
    const bytes = this.context.files.bytes(resolve(this.folder, model.path));
    return [{ files, apply: loadUserModel(model.path, bytes, model) }];
  }

  private dictionary(language: string, entry: DictionaryEntry, at: KeyPath, files: Globs | undefined): Layer[] {
    // One that has lost its path to validation is at fault already.
    if (!this.context.trusted || (typeof entry !== 'string' && entry.path === undefined)) return [];
    return this.source.attemptEach([...at, 'dictionaries', language], entry, () => ({
      files,
      apply: loadDictionary(language, entry, this.folder, this.context.files),
    }));
  }

  private grammar(glob: string, written: string): Layer[] {
    if (!this.context.trusted) return [];
    return this.source.attemptEach(['grammars', glob], resolve(this.folder, written), (path, at): Layer => {
      const grammar = { path, text: this.context.files.text(path) };
      return { files: readGlobs(this.source, at, this.folder, glob), apply: (settings) => ({ ...settings, grammar }) };
    });
  }

  private reportUnknownRules({ rules = {} }: Section, at: KeyPath): void {
    for (const id of Object.keys(rules).filter((id) => id.includes('/'))) {
      const mayBeUsersOwn = this.file.grammars !== undefined && id.startsWith('syntax/');
      if (mayBeUsersOwn || this.context.isRule(id)) continue;
      this.source.report([...at, 'rules', id], `Unknown rule "${id}".`, 'warning', 'key');
    }
  }
}
