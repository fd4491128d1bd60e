/** The crates that a package can name, by its Cargo.toml. */
import { parse } from 'smol-toml';
import { folderOf, foldersUp, joinPath } from '../workspace/paths';
import { asFolder } from './folder-paths';
import { fieldsOf, stringsOf, type Fields } from './fields';
import type { ModuleHost } from './module-system';

export interface Crate {
  readonly name: string;
  /** Where its root file may be. */
  root(): string[];
}

export function cargoFolder(path: string, host: ModuleHost): string | undefined {
  const top = path.includes('/registry/src/') ? '' : host.rootOf(path);
  return foldersUp(folderOf(path), top).find((folder) => host.parsed(`${folder}/Cargo.toml`, readToml));
}

/** The package's own library, and its dependencies of every kind and target. */
export function cratesOf(folder: string, host: ModuleHost): Crate[] {
  const manifest = manifestIn(folder, host);
  const dependencies = [manifest, ...Object.values(fieldsOf(manifest.target))]
    .flatMap((section) => Object.entries(fieldsOf(section)).filter(([key]) => key.endsWith('dependencies')))
    .flatMap(([, listed]) => Object.entries(fieldsOf(listed)));
  const own = [fieldsOf(manifest.lib).name, fieldsOf(manifest.package).name].flatMap(stringsOf);
  const rootIn = (home: string): string =>
    joinPath(home, stringsOf(fieldsOf(manifestIn(home, host).lib).path)[0] ?? 'src/lib.rs');
  const crate = (name: string, homes: () => string[]): Crate => ({
    name: name.replaceAll('-', '_'),
    root: () => homes().map(rootIn),
  });
  return [
    ...own.map((name) => crate(name, () => [folder])),
    ...dependencies.map(([name, detail]) => crate(name, () => sourcesOf(name, fieldsOf(detail), folder, host))),
  ];
}

/** A dependency's folder: the one that it names, or that of the version in Cargo.lock among the downloaded ones. */
function sourcesOf(name: string, detail: Fields, folder: string, host: ModuleHost): string[] {
  const above = foldersUp(folder, host.rootOf(folder));
  if (detail.workspace) {
    const root = above.find((each) => manifestIn(each, host).workspace);
    const shared =
      root === undefined ? undefined : fieldsOf(fieldsOf(manifestIn(root, host).workspace).dependencies)[name];
    return shared === undefined ? [] : sourcesOf(name, { ...fieldsOf(shared), workspace: false }, root!, host);
  }
  if (typeof detail.path === 'string') return [joinPath(folder, detail.path)];
  const published = stringsOf(detail.package)[0] ?? name;
  const lock = above.map((each) => host.parsed(`${each}/Cargo.lock`, readToml)).find(Boolean);
  const versions = [lock?.package]
    .flat()
    .map(fieldsOf)
    .filter((locked) => locked.name === published);
  if (versions.length !== 1 || detail.git || host.installed.cargo === undefined) return [];
  const registries = `${host.installed.cargo}/registry/src`;
  return host
    .list(registries)
    .flatMap(asFolder)
    .map((registry) => `${registries}/${registry}/${published}-${versions[0].version}`);
}

function manifestIn(folder: string, host: ModuleHost): Fields {
  return host.parsed(`${folder}/Cargo.toml`, readToml) ?? {};
}

/** A manifest that does not parse is as good as none. */
function readToml(text: string): Fields | undefined {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}
