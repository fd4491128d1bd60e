import { lazily, UNSEEN } from '../resolution/tables';
import { baseName, folderOf, foldersUp, joinPath } from '../workspace/paths';
import { asFolder, libraryAlternatives, pathAlternatives } from './folder-paths';
import type { ModuleHost, ModuleSystem } from './module-system';

const EXTENSIONS = ['.ts', '.tsx', '.d.ts', '.js', '.jsx', '.mts', '.d.mts', '.mjs', '.cts', '.d.cts', '.cjs'];
const SCRIPT_EXTENSION = /(\.d)?\.([cm]?)[jt]sx?$/;
const RELATIVE = /^\.\.?(\/|$)/;

/** Relative paths and Node's own modules. Installed packages and path aliases count as unseen. */
export const NODE_MODULES: ModuleSystem = {
  find(specifier, from, host) {
    const { path, language } = from.file.source;
    if (!RELATIVE.test(specifier)) return language.library.module(specifier.replace(/^node:/, ''));
    if (path === undefined) return undefined;
    const target = joinPath(folderOf(path), specifier);
    const file = sourcesFor(target, SCRIPT_EXTENSION.test(path) && /ts|tsx/.test(path.slice(-3))).find(host.has);
    if (file === undefined) return host.has(target) ? UNSEEN : undefined;
    return lazily(baseName(file), () => host.scopes(file)?.exports);
  },

  alternatives(specifier, from, host) {
    const { path, language } = from.file.source;
    if (specifier.startsWith('node:')) {
      const name = specifier.slice('node:'.length);
      const standard = libraryAlternatives(name, language.library.moduleNames());
      return [{ ...standard, at: specifier.length - name.length, mayBeElsewhere: false }];
    }
    if (path === undefined || /[?!#]/.test(specifier)) return [];
    if (RELATIVE.test(specifier)) return pathAlternatives(host, folderOf(path), specifier, spellings(specifier), false);
    // Without a manifest to say which packages there are, any name may be one.
    const packages = dependencies(path, host);
    const name = /^(@[^/]*\/)?[^/]*/.exec(specifier)![0];
    if (!packages) return [];
    const declared = { part: name, at: 0, names: packages, origin: 'in package.json', mayBeElsewhere: true };
    return [declared, libraryAlternatives(name, language.library.moduleNames())];
  },
};

/** TypeScript writes `./a.js` for `./a.ts`. */
function sourcesFor(target: string, prefersTypes: boolean): string[] {
  const extensions = prefersTypes ? EXTENSIONS : EXTENSIONS.toSorted((a, b) => +a.includes('t') - +b.includes('t'));
  const written = SCRIPT_EXTENSION.exec(target);
  const sameFlavour = extensions.filter((extension) => SCRIPT_EXTENSION.exec(extension)![2] === written?.[2]);
  return [
    ...sameFlavour.map((extension) => target.replace(SCRIPT_EXTENSION, extension)),
    ...extensions.map((extension) => target + extension),
    ...extensions.map((extension) => `${target}/index${extension}`),
  ];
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

function dependencies(path: string, host: ModuleHost): string[] | undefined {
  const folders = foldersUp(folderOf(path), host.rootOf(path));
  const manifests = folders.flatMap((folder) => host.text(`${folder}/package.json`) ?? []);
  if (manifests.length === 0) return undefined;
  const lists = manifests.flatMap(
    (manifest) => manifest.match(/ependencies"\s*:\s*\{[^}]*|"name"\s*:\s*"[^"]*"/g) ?? [],
  );
  return lists.flatMap((list) => [...list.matchAll(/"([^"\s]+)"\s*(?::|$)/g)].map((match) => match[1]));
}
