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

/** Makes some of the files in language-models/, or what they are built from. */
export interface Step {
  readonly name: string;
  run(context: BuildContext): void | Promise<void>;
}

export interface BuildContext {
  /** The folder of an unpacked package, fetched if need be, and verified. */
  source(name: SourceName): string;
  /** The path of a file in the training folder, verified. */
  training(file: string): string;
  /** Where a training file belongs, for the step that makes it. */
  trainingPath(file: string): string;
  /** The path of something among the public repositories that the user has cloned, from `owner/name` on. */
  original(path: string): string;
  /** Distinct sentences of edited prose, with code replaced by the stand-in. Only the first three are for training. */
  corpus(name: CorpusName): string[];
  /** The path of a working file that outlives the run. Its folder exists. */
  cached(path: string): string;
  /** `path` is relative to language-models/. */
  write(path: string, content: Uint8Array | string): void;
  log(message: string): void;
}
