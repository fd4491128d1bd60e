/**
 * The module system of JavaScript and TypeScript, by tsconfig.json and package.json.
 * It must not load a module: it only finds files.
 */
import { lazily, UNSEEN } from '../../resolution/tables';
import type { Table } from '../../resolution/scopes';
import { baseName, folderOf, joinPath } from '../../workspace/paths';
import { asFolder, libraryAlternatives, pathAlternatives, shifted } from '../folder-paths';
import { fieldsOf } from '../fields';
import type { Alternatives, ModuleHost, ModuleSystem } from '../module-system';
import { aliasesFor } from './aliases';
import { SCRIPT_EXTENSION, sourceFile, TYPED_EXTENSION, wildcardIn } from './files';
import { declaredPackages, manifestIn, packageFile, packageFolder, packageName } from './packages';

const RELATIVE = /^\.\.?(\/|$)/;

/** Relative paths, path aliases, Node's own modules, and packages. */
export const NODE_MODULES: ModuleSystem = {
  find(specifier, from, host) {
    const { path, language } = from.file.source;
    const standard = language.library.module(specifier.replace(/^node:/, ''));
    if (standard || path === undefined) return standard;
    const read = (file: string, label = baseName(file)): Table => lazily(label, () => host.scopes(file)?.exports);
    const isRelative = RELATIVE.test(specifier);
    const targets = isRelative
      ? [joinPath(folderOf(path), specifier)]
      : aliasesFor(specifier, path, host).map(({ pattern, target }) =>
          target.split('*').join(wildcardIn(pattern, specifier)),
        );
    for (const target of targets) {
      const file = sourceFile(target, TYPED_EXTENSION.test(path), host);
      if (file !== undefined) return read(file);
      if (host.has(target)) return UNSEEN;
    }
    const file = isRelative ? undefined : packageFile(specifier, path, host);
    return file === undefined ? undefined : read(file, specifier);
  },

  alternatives(specifier, from, host) {
    const { path, language } = from.file.source;
    if (specifier.startsWith('node:')) {
      const name = specifier.slice('node:'.length);
      const standard = libraryAlternatives(name, language.library.moduleNames());
      return [{ ...standard, at: specifier.length - name.length, mayBeElsewhere: false }];
    }
    if (path === undefined || /.[?!#]/.test(specifier)) return [];
    if (RELATIVE.test(specifier)) return pathAlternatives(host, folderOf(path), specifier, spellings(specifier), false);
    const name = packageName(specifier);
    const folder = packageFolder(name, path, host);
    if (folder !== undefined) return subpathAlternatives(specifier, folder, host);
    const aliased = aliasAlternatives(specifier, path, host);
    const packages = declaredPackages(path, host);
    // Without a manifest to say which packages there are, any name may be one.
    if (!packages || aliased.some(({ at }) => at > 0)) return aliased.filter(({ at }) => at > 0);
    const declared = { part: name, at: 0, names: packages, origin: 'in package.json', mayBeElsewhere: true };
    return [declared, libraryAlternatives(name, language.library.moduleNames()), ...aliased];
  },
};

function aliasAlternatives(specifier: string, from: string, host: ModuleHost): Alternatives[] {
  const aliases = aliasesFor(specifier, from, host);
  const found = aliases.flatMap(({ pattern, target }) => {
    const [, folder] = /^(.*)\/\*(?:\.[\w.]+)?$/.exec(target) ?? [];
    if (folder === undefined || !pattern.endsWith('*')) return [];
    const rest = wildcardIn(pattern, specifier)!;
    return shifted(pathAlternatives(host, folder, rest, spellings(specifier), false), pattern.length - 1);
  });
  const deepest = Math.max(...found.map(({ at }) => at));
  return found.filter(({ at }) => at === deepest).map((option) => ({ ...option, mayBeElsewhere: deepest === 0 }));
}

function subpathAlternatives(specifier: string, folder: string, host: ModuleHost): Alternatives[] {
  const name = packageName(specifier);
  const part = specifier.slice(name.length + 1);
  const { exports } = manifestIn(folder, host);
  if (part === '') return [];
  if (!exports) return shifted(pathAlternatives(host, folder, part, spellings(specifier), false), name.length + 1);
  const subpaths = Object.keys(fieldsOf(exports));
  if (subpaths.some((pattern) => wildcardIn(pattern, `./${part}`) !== undefined)) return [];
  const names = subpaths.filter((pattern) => /^\.\/[^*]+$/.test(pattern)).map((pattern) => pattern.slice(2));
  return [{ part, at: name.length + 1, names, origin: `in ${name}`, mayBeElsewhere: false }];
}

/** Files are offered with the extension that the specifier has, or with none if it has none. */
function spellings(specifier: string): (entry: string) => string[] {
  const written = SCRIPT_EXTENSION.exec(specifier)?.[0];
  return (entry) => {
    if (entry.endsWith('/')) return asFolder(entry);
    if (SCRIPT_EXTENSION.test(entry)) return [entry.replace(SCRIPT_EXTENSION, written ?? '')];
    return [baseName(specifier).includes('.') ? entry : entry.replace(/\.[^.]*$/, '')];
  };
}
