import { basename, dirname, join } from 'node:path';
import type { FileSystem } from '../file-system';
import type { Config, ConfigContext } from './config';
import { CSPELL_FILES, CSPELL_FOLDERS, CspellConfigReader } from './cspell-config';
import { EMEND_FILE, EmendConfigReader } from './emend-config';
import { optionsLayer } from './layers';
import { type SettingsFault, SettingsSource } from './source';
import { plainCopy } from './validate';
import { WatchedFiles } from './watched-files';
import { readWordList } from './word-list';

/** A settings file and the folder that it governs. */
export interface Found {
  readonly path: string;
  readonly folder: string;
  readonly kind: 'emend' | 'cspell';
}

export const USER_WORDS_FILE = 'words.txt';

const WANTED_NAMES = new Set([EMEND_FILE, ...CSPELL_FILES, ...CSPELL_FOLDERS, '.git']);

/** Finds and reads settings files, each once. It is thrown away when one of them changes. */
export class ConfigStore {
  readonly files: WatchedFiles;
  private readonly context: ConfigContext;
  private readonly sources: SettingsSource[] = [];
  private readonly foundByFolder = new Map<string, readonly Found[]>();
  /** `undefined` while the file is being read. */
  private readonly configs = new Map<string, Config | undefined>();

  constructor(files: FileSystem, trusted: boolean, isRule: (id: string) => boolean) {
    this.files = new WatchedFiles(files, WANTED_NAMES);
    this.context = { files: this.files, trusted, isRule, include: (path) => this.config(path) };
  }

  /** The settings files of a folder and of those above it, nearest last. In one folder, Emend's follows cspell's. */
  above(folder: string): readonly Found[] {
    let found = this.foundByFolder.get(folder);
    if (!found) {
      found = dirname(folder) === folder ? [] : this.above(dirname(folder));
      const cspell = this.cspellFileIn(folder);
      if (cspell) found = [...found, { path: cspell, folder, kind: 'cspell' }];
      if (this.files.list(folder).includes(EMEND_FILE)) {
        found = [...found, { path: join(folder, EMEND_FILE), folder, kind: 'emend' }];
      }
      this.foundByFolder.set(folder, found);
    }
    return found;
  }

  config(path: string): Config {
    return this.once(path, () => {
      if (isCspellFile(path)) return new CspellConfigReader(this.files, (path) => this.open(path)).read(path);
      return new EmendConfigReader(this.open(path), dirname(path), this.context).read();
    });
  }

  /** The editor has shown the user any fault in its own settings, so those are not kept. */
  editorConfig(settings: unknown, folder: string): Config {
    return this.once(`editor:${folder}`, () => {
      const source = new SettingsSource(EMEND_FILE, () => JSON.stringify(plainCopy(settings)));
      return new EmendConfigReader(source, folder, { ...this.context, isRule: () => true }).read();
    });
  }

  userConfigs(folder: string): Config[] {
    const [settings, words] = [EMEND_FILE, USER_WORDS_FILE].map((name) => join(folder, name));
    return [
      ...(this.files.exists(settings) ? [this.config(settings)] : []),
      ...(this.files.exists(words) ? [this.once(words, () => this.wordListConfig(words))] : []),
    ];
  }

  faults(): SettingsFault[] {
    const faults = this.sources.flatMap((source) => source.faults());
    return [...new Map(faults.map((fault) => [faultKey(fault), fault])).values()];
  }

  private wordListConfig(path: string): Config {
    const source = new SettingsSource(path, () => '');
    this.sources.push(source);
    const layers = source.attemptEach([], path, () => optionsLayer(readWordList(this.files.text(path))));
    return { layers, ignoredPaths: [], wordLists: [path] };
  }

  private once(key: string, read: () => Config): Config {
    if (!this.configs.has(key)) {
      this.configs.set(key, undefined);
      this.configs.set(key, read());
    }
    const config = this.configs.get(key);
    if (!config) throw new Error(`${basename(key)} extends itself.`);
    return config;
  }

  private open(path: string): SettingsSource {
    const source = new SettingsSource(path, () => this.files.text(path));
    this.sources.push(source);
    return source;
  }

  private cspellFileIn(folder: string): string | undefined {
    const subfolders = CSPELL_FOLDERS.filter((name) => this.files.list(folder).includes(name));
    return [folder, ...subfolders.map((name) => join(folder, name))]
      .flatMap((each) =>
        CSPELL_FILES.filter((name) => this.files.list(each).includes(name)).map((name) => join(each, name)),
      )
      .find((path) => basename(path) !== 'package.json' || this.hasCspellKey(path));
  }

  private hasCspellKey(manifest: string): boolean {
    try {
      return typeof JSON.parse(this.files.text(manifest)).cspell === 'object';
    } catch {
      // A broken manifest is reported when it is checked as JSON.
      return false;
    }
  }
}

export function faultKey({ path, start, message }: SettingsFault): string {
  return `${path} ${start} ${message}`;
}

function isCspellFile(path: string): boolean {
  return /cspell|^package\.json$/i.test(basename(path));
}
