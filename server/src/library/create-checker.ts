import { assertValidOptions, loadDictionary, applyOptions, type Settings, loadUserModel } from '../checker';
import { nodeFileSystem } from '../host';
import { LibraryChecker } from './library-checker';
import type { Checker, CheckerOptions } from './types';

const FILE_SETTINGS = ['extends', 'wordLists', 'ignorePaths', 'grammars', 'overrides'];

/** Rejects with the key and the cause if an option is not valid. Settings files are read only for a `path`. */
export async function createChecker(options: CheckerOptions = {}): Promise<Checker> {
  const { reranker, onWarning = (message) => process.emitWarning(message, 'Emend'), ...written } = options;
  assertValidOptions(written);
  const fileSetting = Object.keys(written).find((key) => FILE_SETTINGS.includes(key));
  if (fileSetting) throw new TypeError(`"${fileSetting}" is a setting of emend.json that the library does not take.`);

  const changes = [(settings: Settings) => applyOptions(settings, written)];
  for (const { path, ...use } of written.models ?? []) {
    changes.push(loadUserModel(path, nodeFileSystem.bytes(path), use));
  }
  const files = { exists: (path: string) => nodeFileSystem.stamp(path) !== undefined, bytes: nodeFileSystem.bytes };
  for (const [language, entry] of Object.entries(written.dictionaries ?? {})) {
    changes.push(loadDictionary(language, entry, '.', files));
  }
  const withOptions = (base: Settings): Settings => changes.reduce((settings, change) => change(settings), base);
  return new LibraryChecker(withOptions, onWarning, reranker);
}
