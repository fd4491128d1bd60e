import type { Scope, Listing, ExternalEntry, Table } from '../resolution/scopes';
import { lazily, merged, NOTHING } from '../resolution/tables';
import { baseName, folderOf, foldersUp, stemOf } from '../workspace/paths';
import { cargoFolder, cratesOf } from './cargo';
import { asFolder, pathAlternatives } from './folder-paths';
import type { ModuleHost, ModuleSystem } from './module-system';

const CRATE_ROOTS = ['lib.rs', 'main.rs'];
/** Each file directly in one of these is a crate of its own. */
const CRATE_FOLDERS = ['bin', 'tests', 'examples', 'benches'];

/** The specifier is `crate`, `super`, or the name in `mod name;`. */
export const RUST_MODULES: ModuleSystem = {
  find(specifier, from, host) {
    const { path } = from.file.source;
    if (path === undefined) return undefined;
    if (specifier === 'crate') {
      return isCrateRoot(path, host) ? from.file.root : filesTable(crateRoots(path, host), host);
    }
    if (specifier === 'super') {
      const folder = folderOf(baseName(path) === 'mod.rs' ? folderOf(path) : path);
      const roots = CRATE_ROOTS.map((name) => `${folder}/${name}`);
      return filesTable([...moduleFiles(folder), ...roots].filter(host.has), host);
    }
    return filesTable(moduleFiles(`${childFolder(from, path, host)}/${specifier}`).filter(host.has), host);
  },

  alternatives(specifier, from, host) {
    const { path, text } = from.file.source;
    if (path === undefined || specifier === 'crate' || /\bpath\s*=/.test(text)) return [];
    const modules = (entry: string): string[] => (entry.endsWith('.rs') ? [stemOf(entry)] : asFolder(entry));
    return pathAlternatives(host, childFolder(from, path, host), specifier, modules, false);
  },

  surroundings({ source: { path } }, host) {
    const folder = path === undefined ? undefined : cargoFolder(path, host);
    // Without a manifest to say which crates there are, any name may be one.
    if (folder === undefined) return ANY_CRATE;
    return host.remember(folder, () => {
      const entries = cratesOf(folder, host).map(({ name, root }): [string, ExternalEntry[]] => {
        const table = (): Table | undefined => filesTable(root().filter(host.has), host);
        return [name, [{ name, kind: 'module', origin: 'in Cargo.toml', table }]];
      });
      return { ...NOTHING, names: new Map(entries) };
    });
  },
};

const ANY_CRATE: Listing = { ...NOTHING, admitsCrates: true };

function moduleFiles(path: string): string[] {
  return [`${path}.rs`, `${path}/mod.rs`];
}

function filesTable(files: readonly string[], host: ModuleHost): Table | undefined {
  if (files.length === 0) return undefined;
  return merged(files.map((file) => lazily(baseName(file), () => host.scopes(file)?.exports)));
}

function isCrateRoot(path: string, host: ModuleHost): boolean {
  const folder = folderOf(path);
  if (CRATE_ROOTS.includes(baseName(path)) || host.has(`${folder}/Cargo.toml`)) return true;
  const isModule = [...moduleFiles(folder), ...CRATE_ROOTS.map((name) => `${folder}/${name}`)].some(host.has);
  return CRATE_FOLDERS.includes(baseName(folder)) && !isModule;
}

function crateRoots(path: string, host: ModuleHost): string[] {
  for (const folder of foldersUp(folderOf(path), host.rootOf(path))) {
    const roots = CRATE_ROOTS.map((name) => `${folder}/${name}`).filter(host.has);
    if (roots.length > 0) return roots;
    if (!moduleFiles(folder).some(host.has)) break;
  }
  return [];
}

/** The folder that holds the modules declared in a scope. */
function childFolder(from: Scope, path: string, host: ModuleHost): string {
  if (from.parent) return childFolder(from.parent, path, host) + (from.kind === 'module' ? `/${from.label}` : '');
  return baseName(path) === 'mod.rs' || isCrateRoot(path, host) ? folderOf(path) : path.replace(/\.rs$/i, '');
}
