import type { SourceName } from './source-list';

export type CorpusName =
  | 'technical'
  | 'general'
  | 'running'
  | 'django'
  | 'unseen-general'
  | 'unseen-technical'
  | 'unseen-addresses'
  | 'treebank';

/** Makes some of the files in language-models/. */
export interface Step {
  readonly name: string;
  run(context: BuildContext): void | Promise<void>;
}

export interface BuildContext {
  /** The folder of an unpacked package, fetched if need be. */
  source(name: SourceName): string;
  /** The path of a file in the training folder. */
  training(file: string): string;
  /** Distinct sentences of edited prose, with code replaced by the stand-in. Only the first three are for training. */
  corpus(name: CorpusName): string[];
  /** The path of a working file that outlives the run. Its folder exists. */
  cached(path: string): string;
  /** `path` is relative to language-models/. */
  write(path: string, content: Uint8Array | string): void;
  log(message: string): void;
}
