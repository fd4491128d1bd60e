import { append } from '../../../core';
import type { Scope, Listing, ExternalEntry, Table } from '../resolution/scopes';
import { lazily, merged, NOTHING, UNSEEN } from '../resolution/tables';
import { baseName, folderOf, foldersUp, joinPath, stemOf } from '../workspace/paths';
import { libraryAlternatives } from './folder-paths';
import type { Alternatives, ModuleHost, ModuleSystem } from './module-system';

const MODULE_FILE = /\.(py[iwxd]?|so)$/;
const ENVIRONMENT = /^\.?(?:v|virtual)?env[\w.-]*\/?$|[-_]v?env\/$/;
const MANIFEST = /^(pyproject\.toml|setup\.cfg|Pipfile|requirements.*\.txt)$/;

/** Dotted names, looked for in the standard library, the folders above the file that are not packages, and its environment. */
export const PYTHON_MODULES: ModuleSystem = {
  find(specifier, from, host) {
    const { folders, parts, dots } = startOf(specifier, from, host);
    const tables = folders.flatMap((folder) => moduleAt([folder, ...parts].join('/'), host) ?? []);
    const standard = from.file.source.language.library.module(specifier);
    if (standard) tables.unshift(standard);
    // It only adds to `typing`, behind tests of the version.
    if (specifier === 'typing_extensions') return merged([this.find('typing', from, host) ?? UNSEEN, UNSEEN]);
    if (tables.length === 0 && dots === 0) tables.push(...installedModule(parts, host));
    return tables.length > 0 ? merged(tables) : undefined;
  },

  alternatives(specifier, from, host) {
    const { folders, parts, dots } = startOf(specifier, from, host);
    const installed = dots === 0 ? sitePackages(host) : [];
    const isInstalled = installed.some((folder) => isPackage(`${folder}/${parts[0]}`, host));
    if (dots === 0 && !isInstalled && isDependency(parts[0], folders, host)) return [];
    const found = [...folders, ...installed].flatMap((folder) => inFolder(folder, parts, dots, host));
    if (dots === 0) found.push(...inLibrary(parts, from));
    const deepest = Math.max(...found.map(({ at }) => at));
    return found.filter(({ at }) => at === deepest);
  },

  /** Importing a submodule also binds its name in the package. */
  surroundings({ source: { path } }, host) {
    return path !== undefined && stemOf(path) === '__init__' ? submodules(folderOf(path), host) : NOTHING;
  },
};

function startOf(
  specifier: string,
  from: Scope,
  host: ModuleHost,
): { folders: string[]; parts: string[]; dots: number } {
  const { path } = from.file.source;
  const dots = /^\.*/.exec(specifier)![0].length;
  const parts = specifier.slice(dots).split('.').filter(Boolean);
  if (path === undefined) return { folders: [], parts, dots };
  if (dots > 0) {
    let folder = path;
    for (let level = 0; level < dots; level++) folder = folderOf(folder);
    return { folders: [folder], parts, dots };
  }
  if (path.includes('/site-packages/') && path !== host.origin) return { folders: [], parts, dots };
  const above = foldersUp(folderOf(path), host.rootOf(path));
  if (isPackage(above.at(-1)!, host)) above.push(folderOf(above.at(-1)!));
  const folders = above.flatMap((folder) => (host.has(`${folder}/src/`) ? [folder, `${folder}/src`] : [folder]));
  return { folders: [...new Set(folders)].filter((folder) => !isPackage(folder, host)), parts, dots };
}

/** Stubs that are installed apart may lag behind their package, so both are read. */
function installedModule([name, ...rest]: readonly string[], host: ModuleHost): Table[] {
  return sitePackages(host).flatMap((folder) =>
    [`${name}-stubs`, name].flatMap((top) => moduleAt([folder, top, ...rest].join('/'), host) ?? []),
  );
}

/** Those of the nearest virtual environment above the file under check, or else of the active one. */
function sitePackages(host: ModuleHost): string[] {
  return host.remember('site-packages', () => {
    const { origin, installed } = host;
    const nearby = (origin === undefined ? [] : foldersUp(folderOf(origin), host.rootOf(origin))).flatMap((folder) =>
      host.list(folder).flatMap((entry) => (ENVIRONMENT.test(entry) ? joinPath(folder, entry) : [])),
    );
    const within = (environment: string): string[] =>
      ['Lib/', ...host.list(`${environment}/lib`).map((version) => `lib/${version}`)]
        .map((folder) => `${environment}/${folder}site-packages`)
        .filter((folder) => host.has(`${folder}/`));
    return (
      [...nearby, ...(installed.python === undefined ? [] : [installed.python])]
        .map(within)
        .find(({ length }) => length) ?? []
    );
  });
}

function isDependency(name: string, folders: readonly string[], host: ModuleHost): boolean {
  return folders.some((folder) =>
    host
      .list(folder)
      .filter((entry) => MANIFEST.test(entry))
      .some((entry) =>
        host
          .text(`${folder}/${entry}`)
          ?.toLowerCase()
          .split(/[^\w-]/)
          .includes(name.toLowerCase()),
      ),
  );
}

function isPackage(folder: string, host: ModuleHost): boolean {
  return host.has(`${folder}/__init__.py`) || host.has(`${folder}/__init__.pyi`);
}

/** `path` has no extension. */
function moduleAt(path: string, host: ModuleHost): Table | undefined {
  if (isPackage(path, host)) return merged([sourceAt(`${path}/__init__`, host)!, submodules(path, host)]);
  const source = sourceAt(path, host);
  if (source) return source;
  // A folder without __init__.py may be one part of a package whose other parts are installed elsewhere.
  if (host.has(`${path}/`)) return merged([submodules(path, host), UNSEEN]);
  return moduleNames(folderOf(path), host).includes(baseName(path)) ? UNSEEN : undefined;
}

function sourceAt(path: string, host: ModuleHost): Table | undefined {
  const label = baseName(path.replace(/\/__init__$/, ''));
  const files = [`${path}.py`, `${path}.pyi`].filter((file) => host.has(file));
  return files.length > 0 ? merged(files.map((file) => lazily(label, () => host.scopes(file)?.exports))) : undefined;
}

function submodules(folder: string, host: ModuleHost): Listing {
  const names = new Map<string, ExternalEntry[]>();
  const origin = `in ${baseName(folder)}/`;
  for (const name of moduleNames(folder, host)) {
    append(names, name, { name, kind: 'module', origin, table: () => moduleAt(`${folder}/${name}`, host) });
  }
  return { label: baseName(folder), names, bases: () => [] };
}

function moduleNames(folder: string, host: ModuleHost): string[] {
  const entries = host.list(folder).filter((entry) => entry.endsWith('/') || MODULE_FILE.test(entry));
  return [...new Set(entries.map((entry) => stemOf(entry.replace(/\/$/, ''))))].filter((name) =>
    /^(?!__.*__$)[^-]+$/.test(name),
  );
}

function inFolder(from: string, parts: readonly string[], dots: number, host: ModuleHost): Alternatives[] {
  let folder = from;
  let at = dots;
  for (const part of parts) {
    const names = moduleNames(folder, host);
    const mayBeElsewhere = dots === 0 && !isPackage(folder, host);
    if (!names.includes(part)) return [{ part, at, names, origin: `in ${baseName(folder)}/`, mayBeElsewhere }];
    folder += `/${part}`;
    at += part.length + 1;
  }
  return [];
}

function inLibrary(parts: readonly string[], from: Scope): Alternatives[] {
  const modules = from.file.source.language.library.moduleNames();
  const faulty = parts.findIndex((_, index) => !modules.includes(parts.slice(0, index + 1).join('.')));
  if (faulty < 0) return [];
  const prefix = parts.slice(0, faulty).reduce((path, part) => `${path}${part}.`, '');
  const names = modules.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
  const siblings = names.filter((name) => !name.includes('.'));
  return [{ ...libraryAlternatives(parts[faulty], siblings), at: prefix.length, mayBeElsewhere: faulty === 0 }];
}
