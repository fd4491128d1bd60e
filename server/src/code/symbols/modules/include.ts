import type { Scope } from '../resolution/scopes';
import { lazily, merged } from '../resolution/tables';
import { baseName, folderOf, foldersUp, joinPath } from '../workspace/paths';
import { libraryAlternatives, pathAlternatives } from './folder-paths';
import type { ModuleHost, ModuleSystem } from './module-system';

/** Where projects keep headers, in any folder above the including file. */
const HEADER_FOLDERS = ['include', 'inc', 'src', 'Include'];

/** `#include`, without knowing the compiler's search path. */
export const INCLUDES: ModuleSystem = {
  find(specifier, from, host) {
    const standard = from.file.source.language.library.module(specifier);
    const header = searchPath(from, host)
      .map((folder) => joinPath(folder, specifier))
      .find((path) => path !== from.file.source.path && host.has(path));
    if (header === undefined) return standard;
    const own = lazily(baseName(header), () => host.scopes(header)?.exports);
    return standard ? merged([standard, own]) : own;
  },

  alternatives(specifier, from, host) {
    const files = (entry: string): string[] => (entry.endsWith('/') ? [] : [entry]);
    const extension = (name: string): string => /\.[^./]*$|$/.exec(name)![0];
    const found = searchPath(from, host).flatMap((folder) => pathAlternatives(host, folder, specifier, files, true));
    return [...found, libraryAlternatives(specifier, from.file.source.language.library.moduleNames())].map((option) => ({
      ...option,
      names: option.names.filter((name) => extension(name) === extension(option.part)),
    }));
  },
};

function searchPath(from: Scope, host: ModuleHost): string[] {
  const { path } = from.file.source;
  if (path === undefined) return [];
  return foldersUp(folderOf(path), host.rootOf(path)).flatMap((folder) => [
    folder,
    ...HEADER_FOLDERS.map((name) => `${folder}/${name}`).filter((below) => host.has(`${below}/`)),
  ]);
}
