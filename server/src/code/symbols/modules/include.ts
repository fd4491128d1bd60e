import type { Scope } from '../resolution/scopes';
import { lazily, merged, PARTIAL, unseen, type Table } from '../resolution/tables';
import { baseName, folderOf, foldersUp, joinPath } from '../workspace/paths';
import { libraryAlternatives, pathAlternatives } from './folder-paths';
import type { ModuleHost, ModuleSystem } from './module-system';

/** Where projects keep headers, in any folder above the including file. */
const HEADER_FOLDERS = ['include', 'inc', 'src', 'Include'];
/** A header that the build generates, to define macros. */
const CONFIGURATION = /(^|[/_-])config\.h$/;
const MACRO_NAME = /^[^a-z]*$/;

/** `#include`, without knowing the compiler's search path. */
export const INCLUDES: ModuleSystem = {
  find(specifier, from, host) {
    const standard = from.file.source.language.library.module(specifier);
    const header = searchPath(from, host)
      .map((folder) => joinPath(folder, specifier))
      .find((path) => path !== from.file.source.path && host.has(path));
    const read = (path: string): Table => lazily(baseName(path), () => host.scopes(path)?.exports);
    if (header !== undefined) return merged(standard ? [standard, read(header)] : [read(header)]);
    if (standard) return standard;
    const guesses = host.neighbours().filter((path) => path.endsWith(`/${specifier}`));
    if (guesses.length > 0) return merged([...guesses.map(read), PARTIAL]);
    return CONFIGURATION.test(specifier) ? merged([unseen(MACRO_NAME), PARTIAL]) : undefined;
  },

  alternatives(specifier, from, host) {
    // A file that lacks several headers draws on a library that is installed somewhere else.
    const includes = from.file.moduleReferences.map(({ item }) => item.specifier);
    if (includes.some((other) => other !== specifier && !this.find(other, from, host))) return [];
    const files = (entry: string): string[] => (entry.endsWith('/') ? [] : [entry]);
    const extension = (name: string): string => /\.[^./]*$|$/.exec(name)![0];
    const found = searchPath(from, host).flatMap((folder) => pathAlternatives(host, folder, specifier, files, true));
    return [...found, libraryAlternatives(specifier, from.file.source.language.library.moduleNames())].map(
      (option) => ({
        ...option,
        names: option.names.filter((name) => extension(name) === extension(option.part)),
      }),
    );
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
