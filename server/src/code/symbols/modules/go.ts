import { lazily, NO_NAMES, PARTIAL, type Table } from '../resolution/tables';
import { baseName, folderOf, foldersUp, joinPath } from '../workspace/paths';
import { asFolder, libraryAlternatives, pathAlternatives } from './folder-paths';
import type { ModuleHost, ModuleSystem } from './module-system';

/** A package is a folder. Those of other modules count as unseen. */
export const GO_PACKAGES: ModuleSystem = {
  find(specifier, from, host) {
    const { path, language } = from.file.source;
    const inside = path === undefined ? undefined : withinModule(specifier, path, host);
    if (!inside) return language.library.module(specifier);
    const folder = joinPath(inside.folder, inside.rest);
    const files = goFiles(folder, host).filter((file) => !file.endsWith('_test.go') || folder === folderOf(path!));
    return files.length > 0 ? host.remember(`${files}`, () => packageOf(baseName(folder), files, host)) : undefined;
  },

  alternatives(specifier, from, host) {
    const { path, language } = from.file.source;
    const inside = path === undefined ? undefined : withinModule(specifier, path, host);
    if (!inside) return [libraryAlternatives(specifier, language.library.moduleNames())];
    const skipped = specifier.length - inside.rest.length;
    const found = pathAlternatives(host, inside.folder, inside.rest, asFolder, false);
    return found.map((option) => ({ ...option, at: option.at + skipped }));
  },

  surroundings(file, host) {
    const { path, text } = file.source;
    if (path === undefined || !host.has(path)) return PARTIAL;
    const name = packageName(text);
    const isProgram = name === 'main' && MAIN.test(text);
    const isMate = (other: string): boolean => {
      const otherText = host.text(other) ?? '';
      // Two files with a main function each are two programs that share a folder.
      return packageName(otherText) === name && !(isProgram && MAIN.test(otherText));
    };
    const folder = folderOf(path);
    const key = `${isProgram ? path : folder} ${name}`;
    return host.remember(key, () => packageOf('', goFiles(folder, host).filter(isMate), host));
  },
};

const MAIN = /^func main\(/m;

function packageName(text: string): string | undefined {
  return /^package\s+(\w+)\s*(\/[/*].*|;.*)?$/m.exec(text)?.[1];
}

function goFiles(folder: string, host: ModuleHost): string[] {
  return host.list(folder).flatMap((entry) => (entry.endsWith('.go') ? `${folder}/${entry}` : []));
}

function packageOf(label: string, files: readonly string[], host: ModuleHost): Table {
  return { label, names: NO_NAMES, bases: () => files.map((file) => lazily('', () => host.scopes(file)?.exports)) };
}

/** The folder of the file's go.mod and the rest of the specifier, if that names a package of the same module. */
function withinModule(specifier: string, path: string, host: ModuleHost): { folder: string; rest: string } | undefined {
  const folder = foldersUp(folderOf(path), host.rootOf(path)).find((above) => host.has(`${above}/go.mod`));
  if (folder === undefined) return undefined;
  const name = /^module\s+"?([^\s"]+)/m.exec(host.text(`${folder}/go.mod`) ?? '')?.[1];
  if (name === undefined || !`${specifier}/`.startsWith(`${name}/`)) return undefined;
  return { folder, rest: specifier.slice(name.length + 1) };
}
