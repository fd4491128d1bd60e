import { basename, dirname, join } from 'node:path';
import type { FileSystem } from '../file-system';
import { type Config, type ConfigContext, memoized } from './config';
import { CSPELL_NAMES, findCspellFile, isCspellFile, projectFolder } from './cspell/locations';
import { CspellReader } from './cspell/reader';
import { EMEND_FILE, EmendConfigReader } from './emend-config';
import { optionsLayer } from './layers';
import { TOOLS, TOOL_NAMES, type ToolName } from './others/tools';
import { type OpenSource, type SettingsFault, SettingsSource } from './source';
import { plainCopy } from './validate';
import { WatchedFiles } from './watched-files';
import { readWordList } from './word-list';

/** A settings file and the folder that it governs. */
export interface FoundConfig {
  readonly path: string;
  readonly folder: string;
  readonly kind: 'emend' | 'cspell' | ToolName;
}

export const USER_WORDS_FILE = 'words.txt';

const WANTED_NAMES = new Set([EMEND_FILE, ...CSPELL_NAMES, ...TOOL_NAMES.flatMap((tool) => TOOLS[tool].names), '.git']);

/** Finds and reads settings files, each once. It is thrown away when one of them changes. */
export class ConfigStore {
  readonly files: WatchedFiles;
  private readonly context: ConfigContext;
  private readonly sources: SettingsSource[] = [];
  private readonly foundByFolder = new Map<string, readonly FoundConfig[]>();
  private readonly cspellReaderFor = memoized<CspellReader>();
  /** `undefined` while the file is being read. */
  private readonly configs = new Map<string, Config | undefined>();

  constructor(files: FileSystem, trusted: boolean, isRule: (id: string) => boolean) {
    this.files = new WatchedFiles(files, WANTED_NAMES);
    this.context = { files: this.files, trusted, isRule, include: (path, folder) => this.included(path, folder) };
  }

  /** The settings files of a folder and of those above it, nearest last. In one folder, Emend's comes last. */
  above(folder: string): readonly FoundConfig[] {
    let found = this.foundByFolder.get(folder);
    if (!found) {
      found = dirname(folder) === folder ? [] : this.above(dirname(folder));
      for (const kind of [...TOOL_NAMES, 'cspell'] as const) {
        const path = (kind === 'cspell' ? findCspellFile : TOOLS[kind].find)(this.files, folder);
        if (path) found = [...found, { path, folder, kind }];
      }
      if (this.files.list(folder).includes(EMEND_FILE)) {
        found = [...found, { path: join(folder, EMEND_FILE), folder, kind: 'emend' }];
      }
      this.foundByFolder.set(folder, found);
    }
    return found;
  }

  config({ path, folder, kind }: FoundConfig): Config {
    if (kind === 'emend') return this.emendConfig(path);
    if (kind === 'cspell') return this.cspellConfig([path], folder);
    return this.once(`${kind} ${folder} ${path}`, () => TOOLS[kind].read(this.files, this.open, path, folder));
  }

  emendConfig(path: string): Config {
    return this.once(path, () => new EmendConfigReader(this.open(path, 'error'), dirname(path), this.context).read());
  }

  /** Of several files, nearest last, when cspell runs in `root`. */
  cspellConfig(paths: readonly string[], root: string): Config {
    const reader = this.cspellReaderFor(root, () => new CspellReader(this.files, this.open, root));
    return this.once(`cspell ${root} ${paths.join(' ')}`, () => reader.read(paths));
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
      ...(this.files.exists(settings) ? [this.emendConfig(settings)] : []),
      ...(this.files.exists(words) ? [this.once(words, () => this.wordListConfig(words))] : []),
    ];
  }

  faults(): SettingsFault[] {
    const faults = this.sources.flatMap((source) => source.faults());
    return [...new Map(faults.map((fault) => [faultKey(fault), fault])).values()];
  }

  private included(path: string, folder: string): Config {
    if (isCspellFile(path)) return this.cspellConfig([path], projectFolder(path));
    const kind = /\.jsonc?$/i.test(path) ? undefined : TOOL_NAMES.find((tool) => TOOLS[tool].owns(path));
    return this.config({ path, folder, kind: kind ?? 'emend' });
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

  private readonly open: OpenSource = (path, gravity, importData) => {
    const source = new SettingsSource(path, () => this.files.text(path), gravity, importData);
    this.sources.push(source);
    return source;
  };
}

export function faultKey({ path, start, message }: SettingsFault): string {
  return `${path} ${start} ${message}`;
}
