import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import {
  EVERY_OBJECT,
  GLOBALS,
  IMPORTABLE,
  KIND_LETTERS,
  KNOWN_MEMBERS,
  KNOWN_MODULES,
  MODULE_PREFIX,
  OPEN,
} from '../../../server/src/code/symbols/resolution/library';
import type { Binding, Scope } from '../../../server/src/code/symbols/resolution/scopes';
import { filesUnder, readText } from '../files';
import type { BuildContext } from '../step';
import { LibraryText } from './library-text';
import { StubReader } from './stub-reader';

const ROOT = '/stubs/';
/** Typeshed leaves these aliases of `typing` to the type checker. */
const ALIASES = /^(List|Dict|Set|FrozenSet|Tuple)\b.*$/gm;
/** As bases, these add no members. */
const MARKER_BASES = /^(Generic|Protocol):.*$/gm;
/** Their instances are classes, or anything at all. */
const OPEN_CLASSES = ['type', 'typing.Any', 'super'];
const ENUMERATIONS = ['EnumMeta', 'Enum', 'IntEnum', 'StrEnum', 'ReprEnum', 'Flag', 'IntFlag'];

/** From typeshed, which covers every supported version and platform at once. */
export async function pythonLibrary(context: BuildContext): Promise<LibraryText> {
  const typeshed = join(context.source('pyright'), 'dist/typeshed-fallback');
  const folder = join(typeshed, 'stdlib');
  const texts = new Map(filesUnder(folder, /\.pyi$/).map((path) => [ROOT + relative(folder, path), stubText(path)]));
  const library = new LibraryText();
  const reader = await StubReader.read(texts, library, { idOf, keeps, hasKeywords: true });
  const modules = reader.files.map(({ root }) => moduleOf(root));
  for (const { root } of reader.files) reader.copy(root, idOf(root)!);
  for (const module of modules) {
    const parts = module.split('.');
    const name = parts.pop()!;
    library.table(MODULE_PREFIX + module).bases.delete(`${MODULE_PREFIX}builtins`);
    if (name.startsWith('_')) library.addBase(MODULE_PREFIX + module, OPEN);
    const parent = parts.length > 0 ? MODULE_PREFIX + parts.join('.') : IMPORTABLE;
    library.table(parent).entries.delete(`${name},${KIND_LETTERS.variable}`);
    library.add(parent, name, 'module', MODULE_PREFIX + module);
  }
  library.table(GLOBALS).entries = library.table(`${MODULE_PREFIX}builtins`).entries;
  // So that messages name the module as users write it.
  library.table(`${MODULE_PREFIX}os.path`).entries = new Set(
    ['posixpath', 'genericpath'].flatMap((name) => [...library.table(MODULE_PREFIX + name).entries]),
  );
  library.addBase(IMPORTABLE, `${MODULE_PREFIX}typing`);
  library.add(EVERY_OBJECT, 'mro');
  // An enumeration has no members but its own, although its metaclass is a `type`.
  for (const id of ENUMERATIONS) library.table(`enum.${id}`).bases.delete('type');
  for (const id of OPEN_CLASSES) library.addBase(id, OPEN);
  for (const stubs of readdirSync(join(typeshed, 'stubs'))) {
    for (const entry of readdirSync(join(typeshed, 'stubs', stubs)).filter((name) => /^\w+(\.pyi)?$/.test(name))) {
      library.add(KNOWN_MODULES, entry.replace('.pyi', ''));
    }
  }
  // Stubs leave out private members, which subclasses use all the same.
  for (const path of filesUnder(context.source('libpython3.11-stdlib'), /\.py$/)) {
    for (const [, name] of readText(path).matchAll(/(?:self\.|def )(_[a-z]\w*)/g)) library.add(KNOWN_MEMBERS, name);
  }
  return library;
}

function stubText(path: string): string {
  const text = readText(path);
  const aliased = path.endsWith('/typing.pyi')
    ? text.replace(ALIASES, (_, name) => `${name} = ${name.toLowerCase()}`).replace(MARKER_BASES, 'class $1: ...')
    : text;
  return `from builtins import *\n${aliased}`;
}

function moduleOf({ file }: Scope): string {
  return file.source
    .path!.slice(ROOT.length)
    .replace(/(\/__init__)?\.pyi$/, '')
    .replaceAll('/', '.');
}

function idOf(scope: Scope): string | undefined {
  const module = moduleOf(scope);
  if (scope.kind === 'file') return MODULE_PREFIX + module;
  return module === 'builtins' ? scope.label : `${module}.${scope.label}`;
}

/** A stub's imports are its own business, unless it repeats the name to export it. */
function keeps({ name, kind, scope }: Binding): boolean {
  if (/^(__(?!(init|new)__)|_[A-Z])/.test(name)) return false;
  return (
    kind !== 'import' || new RegExp(`\\b${name} as ${name}\\b|__all__[^\\]]*"${name}"`).test(scope.file.source.text)
  );
}
