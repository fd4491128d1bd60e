import type { Scope, Table } from '../resolution/scopes';
import { bareEntry, lazily, merged, NOTHING, PARTIAL, unseen } from '../resolution/tables';
import { baseName, folderOf, foldersUp, joinPath } from '../workspace/paths';
import { compileCommandFor, type CompileCommand } from './compile-commands';
import { libraryAlternatives, pathAlternatives } from './folder-paths';
import type { ModuleHost, ModuleSystem } from './module-system';

/** Where projects keep headers, in any folder above the including file. */
const HEADER_FOLDERS = ['include', 'inc', 'src', 'Include'];
/** A header that the build generates, to define macros. */
const CONFIGURATION = /(^|[/_-])config\.h$/;
const MACRO_NAME = /^[^a-z]*$/;

/** `#include`, by the project's compile commands, its usual folders and the installed headers. */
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
    const installed = host.installed.headers?.map((folder) => joinPath(folder, specifier)).find(host.has);
    // The project may be built against another version, or for another platform.
    if (installed !== undefined) return merged([read(installed), PARTIAL]);
    return CONFIGURATION.test(specifier) ? merged([unseen(MACRO_NAME), PARTIAL]) : undefined;
  },

  alternatives(specifier, from, host) {
    // A file that lacks several headers draws on a library that is installed somewhere else.
    const includes = from.file.moduleReferences.map(({ item }) => item.specifier);
    if (includes.some((other) => other !== specifier && !this.find(other, from, host))) return [];
    const files = (entry: string): string[] => (entry.endsWith('/') ? [] : [entry]);
    const extension = (name: string): string => /\.[^./]*$|$/.exec(name)![0];
    const folders = [...searchPath(from, host), ...(host.installed.headers ?? [])];
    const found = folders.flatMap((folder) => pathAlternatives(host, folder, specifier, files, true));
    const deepest = Math.max(...found.map(({ at }) => at));
    return [
      ...found.filter(({ at }) => at === deepest),
      libraryAlternatives(specifier, from.file.source.language.library.moduleNames()),
    ].map((option) => ({
      ...option,
      names: option.names.filter((name) => extension(name) === extension(option.part)),
    }));
  },

  surroundings(_file, host) {
    const { macros = [], forcedIncludes = [] } = commandOf(host) ?? {};
    const names = new Map(macros.map((name) => [name, [bareEntry(name, 'macro', 'in compile_commands.json')]]));
    const bases = forcedIncludes.map((path) => lazily(baseName(path), () => host.scopes(path)?.exports));
    return names.size + bases.length === 0 ? NOTHING : { label: '', names, bases: () => bases };
  },
};

function commandOf(host: ModuleHost): CompileCommand | undefined {
  return host.remember('command', () => (host.origin === undefined ? undefined : compileCommandFor(host.origin, host)));
}

function searchPath(from: Scope, host: ModuleHost): string[] {
  const { path } = from.file.source;
  if (path === undefined) return [];
  const usual = foldersUp(folderOf(path), host.rootOf(path)).flatMap((folder) => [
    folder,
    ...HEADER_FOLDERS.map((name) => `${folder}/${name}`).filter((below) => host.has(`${below}/`)),
  ]);
  return [usual[0], ...(commandOf(host)?.includeFolders ?? []), ...usual.slice(1)];
}
