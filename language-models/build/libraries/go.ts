import { join } from 'node:path';
import { IMPORTABLE, MODULE_PREFIX, OPEN } from '../../../server/src/code/symbols/resolution/library';
import { filesUnder, readText } from '../files';
import type { BuildContext } from '../step';
import { LibraryText } from './library-text';

/** Their names differ from one platform to the next, and only some platforms are listed. */
const OPEN_PACKAGES = ['syscall', 'syscall/js', 'unsafe', 'debug/elf', 'plugin', 'runtime/cgo', 'time/tzdata'];

/** From the lists in which Go records each release's additions to its API. */
export function goLibrary(context: BuildContext): LibraryText {
  const folder = join(context.source('golang-1.19-src'), 'usr/share/go-1.19/api');
  const lines = filesUnder(folder, /go1[\d.]*\.txt$/).flatMap((path) => readText(path).split('\n'));
  const library = new LibraryText();
  const features = lines.flatMap((line) => {
    const [, path, feature] = /^pkg ([\w/]+)(?: \(.*?\))?, (.*?)(?: #\d+)?$/.exec(line) ?? [];
    return path && !OPEN_PACKAGES.includes(path) ? { path, feature: feature.replace(/(?<=\w)\[\$[^\]]*\]/g, '') } : [];
  });
  const packages = new Set([...features.map(({ path }) => path), ...OPEN_PACKAGES]);
  const shortNames = [...packages].map(shortName);
  // Two packages may share a name, as the two templates do; then their types go by the whole path.
  const prefixOf = (path: string): string =>
    shortNames.indexOf(shortName(path)) === shortNames.lastIndexOf(shortName(path)) ? shortName(path) : path;
  for (const { path, feature } of features) addFeature(library, MODULE_PREFIX + path, prefixOf(path), feature);
  for (const path of OPEN_PACKAGES) library.addBase(MODULE_PREFIX + path, OPEN);
  for (const name of shortNames) library.add(IMPORTABLE, name);
  return library;
}

function addFeature(library: LibraryText, module: string, prefix: string, feature: string): void {
  const tableOf = (type = ''): string | undefined => {
    const name = /^\*?((?:\w+\.)?[A-Z]\w*|error)(?:$|[,)])/.exec(type)?.[1];
    return name === undefined || name === 'error' || name.includes('.') ? name : `${prefix}.${name}`;
  };
  const addCallable = (id: string, signature: string): void => {
    const result = /^\w+\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\) \(?(.*)/.exec(signature)?.[1];
    library.add(id, /^\w+/.exec(signature)![0], 'function', tableOf(result));
  };
  const [, keyword, rest] = /^(\w+) (.*)/.exec(feature)!;
  const [name, detail] = splitAtSpace(rest);
  if (keyword === 'func') return addCallable(module, rest);
  if (keyword === 'method') return addCallable(`${prefix}.${name.replace(/[()*]/g, '')}`, detail);
  if (keyword !== 'type') {
    return detail.startsWith('=') ? undefined : library.add(module, name, 'variable', tableOf(detail));
  }
  const id = `${prefix}.${name}`;
  library.add(module, name, 'class', id);
  library.table(id);
  const [shape, member] = splitAtSpace(detail);
  const [field, type] = splitAtSpace(member);
  if (shape === '=') library.addBase(id, tableOf(member) ?? OPEN);
  if (shape === 'interface,' && member.includes('(')) addCallable(id, member);
  if (shape !== 'struct,') return;
  if (field === 'embedded') library.addBase(id, tableOf(type) ?? OPEN);
  library.add(id, field === 'embedded' ? /\w+$/.exec(type)![0] : field, 'field', tableOf(type));
}

function splitAtSpace(text: string): [string, string] {
  const space = `${text} `.indexOf(' ');
  return [text.slice(0, space), text.slice(space + 1)];
}

function shortName(path: string): string {
  return path.split('/').pop()!;
}
