/** Path aliases: `paths` and `baseUrl` in tsconfig.json or jsconfig.json, and `imports` in package.json. */
import { folderOf, foldersUp, joinPath } from '../../workspace/paths';
import { fieldsOf, readJson, stringsOf } from '../fields';
import type { ModuleHost } from '../module-system';
import { wildcardIn } from './files';
import { manifestIn, packageFolder, packageName, targetsOf } from './packages';

/** A specifier that matches `pattern` stands for the absolute path `target`. Both may hold one `*`. */
export interface Alias {
  readonly pattern: string;
  readonly target: string;
}

interface PathOptions {
  readonly baseUrl?: string;
  readonly paths?: { readonly folder: string; readonly patterns: unknown };
}

/** A project may be split between several of these, as in `tsconfig.app.json`. */
const CONFIGURATION = /^[jt]sconfig(\..*)?\.json$/;

/** Those that match a specifier, the most specific first. */
export function aliasesFor(specifier: string, from: string, host: ModuleHost): Alias[] {
  const all = host.remember(`aliases ${folderOf(from)}`, () => aliasesAround(from, host));
  return all.filter(({ pattern }) => wildcardIn(pattern, specifier) !== undefined);
}

function aliasesAround(from: string, host: ModuleHost): Alias[] {
  const folders = foldersUp(folderOf(from), host.rootOf(from));
  const configurationsIn = (folder: string): string[] =>
    host.list(folder).flatMap((entry) => (CONFIGURATION.test(entry) ? `${folder}/${entry}` : []));
  const project = from.includes('/node_modules/') ? undefined : folders.find((each) => configurationsIn(each).length);
  const configured = (project === undefined ? [] : configurationsIn(project)).flatMap((path) => {
    const { baseUrl, paths } = pathOptions(path, host, new Set());
    const listed = paths ? aliasesIn(paths.patterns, baseUrl ?? paths.folder) : [];
    return baseUrl === undefined ? listed : [...listed, { pattern: '*', target: `${baseUrl}/*` }];
  });
  const owner = folders.find((folder) => host.has(`${folder}/package.json`));
  const imports = owner === undefined ? [] : aliasesIn(manifestIn(owner, host).imports, owner);
  return [...configured, ...imports].sort((a, b) => `${b.pattern}*`.indexOf('*') - `${a.pattern}*`.indexOf('*'));
}

function aliasesIn(patterns: unknown, folder: string): Alias[] {
  return Object.entries(fieldsOf(patterns)).flatMap(([pattern, targets]) =>
    targetsOf(targets).map((target) => ({ pattern, target: joinPath(folder, target) })),
  );
}

function pathOptions(path: string, host: ModuleHost, visited: Set<string>): PathOptions {
  if (visited.has(path)) return {};
  visited.add(path);
  const folder = folderOf(path);
  const configuration = fieldsOf(host.parsed(path, readJson));
  const { baseUrl, paths } = fieldsOf(configuration.compilerOptions);
  return Object.assign(
    {},
    ...stringsOf(configuration.extends).map((base) => pathOptions(extendedFile(base, path, host), host, visited)),
    typeof baseUrl === 'string' && { baseUrl: joinPath(folder, baseUrl) },
    paths && { paths: { folder, patterns: paths } },
  );
}

function extendedFile(base: string, from: string, host: ModuleHost): string {
  const name = base.startsWith('.') ? '' : packageName(base);
  const path = joinPath((name && packageFolder(name, from, host)) || folderOf(from), base.slice(name.length));
  return [path, `${path}.json`].find(host.has) ?? `${path}/tsconfig.json`;
}
