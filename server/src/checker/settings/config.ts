import type { Globs } from './globs';
import type { Settings } from './settings';
import type { WatchedFiles } from './watched-files';

/** What a settings file says, with the files that it names read in. */
export interface Config {
  /** Later ones win. */
  readonly layers: Layer[];
  readonly ignoredPaths: Globs[];
  /** Absolute paths. */
  readonly wordLists: string[];
  /** The list to which words are added. */
  readonly ownWordList?: string;
  /** The absolute path of the file of known findings. */
  readonly baseline?: string;
}

export interface Layer {
  /** Absent if the layer holds for every file. */
  readonly files?: Globs;
  apply(settings: Settings): Settings;
}

/** What the reader of one file may ask for beyond it. */
export interface ConfigContext {
  readonly files: WatchedFiles;
  /** Whether the grammars and models that it names may be loaded. */
  readonly trusted: boolean;
  /** Another settings file of either kind. Throws if that is being read already. */
  include(path: string): Config;
  isRule(id: string): boolean;
}

export function mergeConfigs(configs: readonly Config[]): Config {
  return {
    layers: configs.flatMap(({ layers }) => layers),
    ignoredPaths: configs.flatMap(({ ignoredPaths }) => ignoredPaths),
    wordLists: configs.flatMap(({ wordLists }) => wordLists),
  };
}
