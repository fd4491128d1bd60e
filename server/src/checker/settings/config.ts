import type { Globs } from './globs';
import type { Settings } from './settings';
import type { WatchedFiles } from './watched-files';

/** What a settings file says, with the files that it names read in. */
export interface Config {
  /** Later ones win. */
  readonly layers: (Layer | LayerChoice)[];
  /** Where several files are read as one: what the nearest chooses, which wins over an `emend.json` further up. */
  readonly nearestLayers?: LayerChoice[];
  readonly ignoredPaths: PathMatcher[];
  /** If present, any other file is checked only when it is asked for by name. */
  readonly checkedPaths?: PathMatcher;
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

/** For settings that cannot be laid one on another. Files that get the same settings get the same object. */
export type LayerChoice = (file: CheckedFile) => Layer;

export interface CheckedFile {
  /** An untitled buffer has none. */
  readonly path: string | undefined;
  /** An LSP language id, for when its name tells none. */
  readonly language?: string;
}

export interface PathMatcher {
  matches(path: string): boolean;
  /** Whether it is sure to match everything in a folder. */
  cover(folder: string): boolean;
}

/** What the reader of one file may ask for beyond it. */
export interface ConfigContext {
  readonly files: WatchedFiles;
  /** Whether the grammars and models that it names may be loaded. */
  readonly trusted: boolean;
  /** Another settings file of any kind, for the project in `folder`. Throws if that is being read already. */
  include(path: string, folder: string): Config;
  isRule(id: string): boolean;
}

export function mergeConfigs(configs: readonly Config[]): Config {
  return {
    layers: configs.flatMap(({ layers }) => layers),
    ignoredPaths: configs.flatMap(({ ignoredPaths }) => ignoredPaths),
    checkedPaths: configs.findLast(({ checkedPaths }) => checkedPaths)?.checkedPaths,
    wordLists: configs.flatMap(({ wordLists }) => wordLists),
  };
}

/** Makes the value for each key once. */
export function memoized<Value>(): (key: string, make: () => Value) => Value {
  const values = new Map<string, Value>();
  return (key, make) => {
    if (!values.has(key)) values.set(key, make());
    return values.get(key)!;
  };
}
