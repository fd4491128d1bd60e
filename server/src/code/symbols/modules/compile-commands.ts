/** What compile_commands.json says of how a C or C++ file is built. The commands are read, never run. */
import { folderOf, foldersUp, joinPath } from '../workspace/paths';
import { fieldsOf, readJson, stringsOf } from './fields';
import type { ModuleHost } from './module-system';

export interface CompileCommand {
  readonly includeFolders: readonly string[];
  /** Headers that are included without a directive. */
  readonly forcedIncludes: readonly string[];
  readonly macros: readonly string[];
}

const DATABASE = 'compile_commands.json';
const BUILD_FOLDER = /^(?:_?build|out|cmake-build)[^/]*\/$/;
const ARGUMENT = /(?:"(?:\\.|[^"\\])*"|'[^']*'|[^\s"'])+/g;
const OPTION = /^(-I|\/I|-isystem|-iquote|-idirafter|-include|-D|\/D)(.*)/;

/** A file that is not listed, such as a header, is built like the one nearest to it. */
export function compileCommandFor(path: string, host: ModuleHost): CompileCommand | undefined {
  const folders = foldersUp(folderOf(path), host.rootOf(path));
  const database = folders
    .flatMap((folder) => [
      `${folder}/`,
      ...host.list(folder).flatMap((entry) => (BUILD_FOLDER.test(entry) ? `${folder}/${entry}` : [])),
    ])
    .find((folder) => host.has(folder + DATABASE));
  if (database === undefined) return undefined;
  const entries = host.parsed(database + DATABASE, readEntries) ?? [];
  const placed = entries.map((entry) => {
    const folder = absolute(database.slice(0, -1), entry.directory);
    return { folder, file: absolute(folder, entry.file), entry };
  });
  const within = (folder: string): (typeof placed)[number] | undefined =>
    placed.find(({ file }) => file.startsWith(`${folder}/`));
  const nearest = placed.find(({ file }) => file === path) ?? folders.map(within).find(Boolean);
  if (!nearest) return undefined;
  const options = optionsIn(nearest.entry.arguments());
  const valuesOf = (wanted: RegExp): string[] =>
    options.flatMap(([option, value]) => (wanted.test(option) ? value : []));
  return {
    includeFolders: valuesOf(/^.(I|is|iq|id)/).map((folder) => absolute(nearest.folder, folder)),
    forcedIncludes: valuesOf(/^-include/).map((header) => absolute(nearest.folder, header)),
    macros: valuesOf(/^.D/).map((definition) => /^\w*/.exec(definition)![0]),
  };
}

function readEntries(text: string): { directory: string; file: string; arguments(): string[] }[] {
  return [readJson(text)].flat().map((entry) => {
    const { directory, file, command, arguments: listed } = fieldsOf(entry);
    const split = (): string[] =>
      (stringsOf(command)[0]?.match(ARGUMENT) ?? []).map((argument) => argument.replace(/["']/g, ''));
    return {
      directory: stringsOf(directory)[0] ?? '',
      file: stringsOf(file)[0] ?? '',
      arguments: () => (listed ? stringsOf(listed) : split()),
    };
  });
}

/** An option's value may be joined to it, or follow it. */
function optionsIn(words: readonly string[]): [option: string, value: string][] {
  return words.flatMap((word, at): [string, string][] => {
    const [, option, value] = OPTION.exec(word) ?? [];
    return option === undefined ? [] : [[option, value || (words[at + 1] ?? '')]];
  });
}

function absolute(folder: string, path: string): string {
  const written = path.replaceAll('\\', '/');
  const [root] = /^(?:[A-Za-z]:)?(?=\/)/.exec(written) ?? [];
  return joinPath(root ?? folder, written.slice(root?.length));
}
