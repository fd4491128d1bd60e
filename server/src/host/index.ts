/**
 * The machine: files, encodings, locks, Git, HTTP and ONNX Runtime, behind the interfaces that lower layers declare.
 * It must not know what is checked, or how.
 */
export { packageAssets } from './assets';
export { writeAtomically } from './atomic-write';
export { readBaseline } from './baseline-file';
export { BytecodeCache } from './bytecode-cache';
export { tuneForOneRun } from './runtime-tuning';
export { fileError } from './file-error';
export { changedAt, nodeFileSystem } from './file-system';
export { type ChangedFile, changesIn, type Comparison, readVersion } from './git/changes';
export { repositoryOf } from './git/command';
export { commentPrefixOf } from './git/comment-prefix';
export { GitIgnore } from './git/ignore';
export { installedLibraries } from './installed-libraries';
export { installedIdentity } from './networks/installation';
export { borrowNetworks, lendNetworks } from './networks/relay';
export { libraryNetworks, programNetworks } from './networks/shared-networks';
export { openAiModel, type OpenAiOptions } from './openai-client';
export { ProjectFiles } from './project-files';
export { type SharedModels, shareModels, sharingAssets } from './shared-assets';
export {
  decodeText,
  editTextFile,
  MAX_FILE_BYTES,
  readText,
  readTextFile,
  requireText,
  type SkippedFile,
  type TextFile,
  TOO_LARGE,
} from './text-file';
export { textPieces } from './text-stream';
export { userFolder } from './user-folder';
export { FOREIGN_FOLDERS, walkFiles } from './walk';
