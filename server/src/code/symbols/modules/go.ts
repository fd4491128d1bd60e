import { NO_NAMES, type Table } from '../resolution/scopes';
import { lazily, PARTIAL } from '../resolution/tables';
import { baseName, folderOf, foldersUp, joinPath } from '../workspace/paths';
import { asFolder, libraryAlternatives, pathAlternatives, shifted } from './folder-paths';
import type { ModuleHost, ModuleSystem } from './module-system';

/** A package is a folder. Other modules are read from `vendor`, a workspace, a replacement or the module cache. */
export const GO_PACKAGES: ModuleSystem = {
  find(specifier, from, host) {
    const { path, language } = from.file.source;
    const inside = withinModule(specifier, host);
    if (!inside) return language.library.module(specifier);
    const folder = joinPath(inside.folder, inside.rest);
    const files = goFiles(folder, host).filter((file) => !file.endsWith('_test.go') || folder === folderOf(path!));
    return files.length > 0 ? host.remember(`${files}`, () => packageOf(baseName(folder), files, host)) : undefined;
  },

  alternatives(specifier, from, host) {
    const { language } = from.file.source;
    const inside = withinModule(specifier, host);
    if (!inside) return [libraryAlternatives(specifier, language.library.moduleNames())];
    const found = pathAlternatives(host, inside.folder, inside.rest, asFolder, false);
    return shifted(found, specifier.length - inside.rest.length);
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

/** The folder of the module that holds a package, and the rest of the specifier. */
function withinModule(specifier: string, host: ModuleHost): { folder: string; rest: string } | undefined {
  const modules = host.remember('modules', () => modulesInUse(host));
  const name = foldersUp(specifier, specifier.split('/')[0]).find((prefix) => modules.has(prefix));
  const folder = name === undefined ? undefined : modules.get(name)!;
  return folder === undefined || host.list(folder).length === 0
    ? undefined
    : { folder, rest: specifier.slice(name!.length + 1) };
}

/** The folders of the modules that the file under check can import from, by their paths. */
function modulesInUse(host: ModuleHost): Map<string, string> {
  const above = host.origin === undefined ? [] : foldersUp(folderOf(host.origin), host.rootOf(host.origin));
  const [main, work] = ['go.mod', 'go.work'].map((name) => above.find((folder) => host.has(`${folder}/${name}`)));
  const modules = new Map<string, string>();
  if (main === undefined) return modules;
  const { required, replaced } = host.parsed(`${main}/go.mod`, readGoMod) ?? readGoMod('');
  for (const [, name, version] of required) {
    const cached = `${name}@${version}`.replace(/[A-Z]/g, (capital) => `!${capital.toLowerCase()}`);
    modules.set(name, host.has(`${main}/vendor/`) ? `${main}/vendor/${name}` : `${host.installed.goModules}/${cached}`);
  }
  for (const [, name, target] of replaced) {
    if (target.startsWith('.')) modules.set(name, joinPath(main, target));
    else modules.delete(name);
  }
  const used = work === undefined ? [] : (host.text(`${work}/go.work`)?.match(/(?<=^\s*(?:use\s+)?)\.\S*/gm) ?? []);
  for (const folder of [...used.map((path) => joinPath(work!, path)), main]) {
    const name = host.parsed(`${folder}/go.mod`, readGoMod)?.name;
    if (name !== undefined) modules.set(name, folder);
  }
  return modules;
}

function readGoMod(text: string): { name?: string; required: string[][]; replaced: string[][] } {
  return {
    name: /^module\s+"?([^\s"]+)/m.exec(text)?.[1],
    required: [...text.matchAll(/^(?:require)?[ \t]*([\w./~-]+) (v\S+)/gm)],
    replaced: [...text.matchAll(/^(?:replace)?[ \t]*([\w./~-]+) (?:v\S+ )?=> (\S+)/gm)],
  };
}
