import { append } from '../../../core';
import type { FileScopes, Listing, ExternalEntry, Table } from '../resolution/scopes';
import { lazily, merged, PARTIAL } from '../resolution/tables';
import { baseName, folderOf, foldersUp, stemOf } from '../workspace/paths';
import { asFolder } from './folder-paths';
import type { ModuleHost, ModuleSystem } from './module-system';

const MAIN_SOURCES = '/src/main/java';

/** Imports are members of the root package, whose specifier is empty. A class is found by the name of its file. */
export const JAVA_PACKAGES: ModuleSystem = {
  find(_specifier, { file }, host) {
    const suffix = `/${packageName(file)?.replaceAll('.', '/')}`;
    const roots = packageFolders(file).flatMap((folder) =>
      folder.endsWith(suffix) ? folder.slice(0, -suffix.length) : [],
    );
    const standard = file.source.language.library.module('')!;
    return host.remember(`root ${roots}`, () => {
      const all = new Set([...roots, ...roots.slice(-1).flatMap((root) => otherModules(root, host))]);
      return merged([standard, ...[...all].map((root) => packageAt(root, host))]);
    });
  },

  alternatives: () => [],

  surroundings(file, host) {
    const { path, language } = file.source;
    if (path === undefined || !host.has(path)) return PARTIAL;
    const standard = language.library.module(packageName(file) ?? '.');
    return host.remember(`package ${folderOf(path)}`, () => {
      const folders = packageFolders(file).map((folder) => classesIn(folder, host));
      return merged(standard ? [...folders, standard] : folders);
    });
  },
};

function packageName(file: FileScopes): string | undefined {
  return /^\s*package\s+([\w.]+)\s*;/m.exec(file.source.text)?.[1];
}

/** The source roots of the modules beside that of this one, in a Maven or Gradle build. */
function otherModules(root: string, host: ModuleHost): string[] {
  const parent = folderOf(root.slice(0, -MAIN_SOURCES.length));
  if (!root.endsWith(MAIN_SOURCES) || !foldersUp(root, host.rootOf(root)).includes(parent)) return [];
  const roots = host
    .list(parent)
    .flatMap(asFolder)
    .map((module) => `${parent}/${module}${MAIN_SOURCES}`);
  return roots.filter((other) => host.has(`${other}/`));
}

/** Tests share their package with the code that they test. */
function packageFolders({ source: { path } }: FileScopes): string[] {
  if (path === undefined) return [];
  const folder = folderOf(path);
  return [...new Set([folder, folder.replace(/\/src\/\w+\/java(?=\/|$)/, MAIN_SOURCES)])];
}

function classesIn(folder: string, host: ModuleHost): Listing & { names: Map<string, ExternalEntry[]> } {
  const names = new Map<string, ExternalEntry[]>();
  for (const entry of host.list(folder).filter((name) => name.endsWith('.java'))) {
    const name = stemOf(entry);
    const table = (): Table => lazily(name, () => classBody(host.scopes(`${folder}/${entry}`), name));
    append(names, name, { name, kind: 'class', origin: `in ${entry}`, table });
  }
  return { label: baseName(folder), names, bases: () => [] };
}

/** A library may add packages beside the project's own, and another module of the project may add classes. */
function packageAt(folder: string, host: ModuleHost): Listing {
  const classes = classesIn(folder, host);
  for (const entry of host.list(folder).filter((name) => name.endsWith('/'))) {
    const name = entry.slice(0, -1);
    const table = (): Table => host.remember(`${folder}/${name}`, () => packageAt(`${folder}/${name}`, host));
    append(classes.names, name, { name, kind: 'module', origin: `in ${baseName(folder)}/`, table });
  }
  return { ...classes, admits: /^\p{Ll}/u, admitsOnlyMembers: true, partial: true };
}

function classBody(file: FileScopes | undefined, name: string): Table | undefined {
  const binding = file?.exports.names.get(name)?.[0];
  const body = binding?.declaration.value;
  return body?.op === 'scope' ? file!.scopeAt.get(binding!.offset + body.start) : undefined;
}
