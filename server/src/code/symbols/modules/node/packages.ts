/** Installed packages and those of a workspace, by their package.json. */
import { folderOf, foldersUp, joinPath } from '../../workspace/paths';
import { asFolder } from '../folder-paths';
import { fieldsOf, readJson, stringsOf, type Fields } from '../fields';
import type { ModuleHost } from '../module-system';
import { sourceFile, TYPED_EXTENSION, wildcardIn } from './files';

const CONDITIONS = ['source', 'types', 'import', 'require', 'node', 'default'];
const ENTRY_FIELDS = ['source', 'types', 'typings', 'module', 'main'];
const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
const BUILD_FOLDER = /^(?:\.\/)?(?:dist|lib|build|out)\/(?:(?:types|esm|cjs)\/)?/;

export function manifestIn(folder: string, host: ModuleHost): Fields {
  return fieldsOf(host.parsed(`${folder}/package.json`, readJson));
}

/** `@scope/name` for `@scope/name/sub/path`. */
export function packageName(specifier: string): string {
  return /^(@[^/]*\/)?[^/]*/.exec(specifier)![0];
}

export function packageFolder(name: string, from: string, host: ModuleHost): string | undefined {
  const hasManifest = (folder: string): boolean => host.has(`${folder}/package.json`);
  const installed = foldersUp(folderOf(from), '')
    .filter((folder) => host.has(`${folder}/node_modules/`) || host.has(`${folder}/node_modules`))
    .map((folder) => `${folder}/node_modules/${name}`)
    .find((folder) => hasManifest(folder) || host.has(`${folder}/index.d.ts`));
  return installed === undefined ? workspacePackages(from, host).get(name) : host.realPath(installed);
}

/** Of an installed package, only the declarations are read. One of the project's own is read from its sources too. */
export function packageFile(specifier: string, from: string, host: ModuleHost): string | undefined {
  const name = packageName(specifier);
  const subpath = `.${specifier.slice(name.length)}`;
  for (const each of [name, `@types/${name.replace(/^@(.*)\//, '$1__')}`]) {
    const folder = packageFolder(each, from, host);
    if (folder === undefined) continue;
    const targets = entryPoints(manifestIn(folder, host), subpath);
    const filesAt = (paths: readonly string[]): string[] =>
      paths.flatMap((path) => sourceFile(joinPath(folder, path), true, host) ?? []);
    const files = folder.includes('/node_modules/')
      ? filesAt(targets).filter((file) => TYPED_EXTENSION.test(file))
      : filesAt([...targets.map((target) => target.replace(BUILD_FOLDER, 'src/')), ...targets, `src/${subpath}`]);
    if (files.length > 0) return files[0];
  }
  return undefined;
}

function entryPoints(manifest: Fields, subpath: string): string[] {
  const { exports } = manifest;
  const bySubpath = Object.keys(fieldsOf(exports))[0]?.startsWith('.') ? fieldsOf(exports) : { '.': exports };
  const fields = subpath === '.' ? ENTRY_FIELDS.flatMap((field) => stringsOf(manifest[field])) : [];
  return [...mappedTargets(bySubpath, subpath), ...fields, subpath];
}

function mappedTargets(map: Fields, specifier: string): string[] {
  const patterns = Object.keys(map).sort((a, b) => b.length - a.length);
  const pattern = specifier in map ? specifier : patterns.find((each) => wildcardIn(each, specifier) !== undefined);
  if (pattern === undefined) return [];
  return targetsOf(map[pattern]).map((target) => target.split('*').join(wildcardIn(pattern, specifier)));
}

export function targetsOf(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return value.flatMap(targetsOf);
  const fields = fieldsOf(value);
  return CONDITIONS.filter((condition) => condition in fields).flatMap((condition) => targetsOf(fields[condition]));
}

/** Undefined if there is no manifest to say which packages there are. */
export function declaredPackages(from: string, host: ModuleHost): string[] | undefined {
  const folders = foldersUp(folderOf(from), host.rootOf(from)).filter((folder) => host.has(`${folder}/package.json`));
  if (folders.length === 0) return undefined;
  const named = folders
    .map((folder) => manifestIn(folder, host))
    .flatMap((manifest) => [
      ...stringsOf(manifest.name),
      ...DEPENDENCY_FIELDS.flatMap((field) => Object.keys(fieldsOf(manifest[field]))),
    ]);
  return [...named, ...workspacePackages(from, host).keys()];
}

/** By name, the packages round a file and those that their `workspaces` list. */
function workspacePackages(from: string, host: ModuleHost): Map<string, string> {
  return host.remember(`workspace ${folderOf(from)}`, () => {
    const folders = foldersUp(folderOf(from), host.rootOf(from)).flatMap((folder) => {
      const { workspaces } = manifestIn(folder, host);
      const globs = [
        ...stringsOf(fieldsOf(workspaces).packages ?? workspaces),
        ...(host.parsed(`${folder}/pnpm-workspace.yaml`, listItems) ?? []),
      ];
      return [folder, ...globs.flatMap((glob) => foldersMatching(glob, folder, host))];
    });
    return new Map(
      folders.reverse().flatMap((folder) => stringsOf(manifestIn(folder, host).name).map((name) => [name, folder])),
    );
  });
}

function listItems(yaml: string): string[] {
  return yaml.match(/(?<=^\s*- +["']?)[\w.@*/-]+/gm) ?? [];
}

function foldersMatching(glob: string, root: string, host: ModuleHost): string[] {
  const inside = (folder: string, part: string): string[] =>
    (part.includes('*') ? host.list(folder).flatMap(asFolder) : [part]).map((name) => joinPath(folder, name));
  return glob.split('/').reduce((folders, part) => folders.flatMap((folder) => inside(folder, part)), [root]);
}
