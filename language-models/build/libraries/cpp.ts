import { basename, dirname, join } from 'node:path';
import {
  GLOBALS,
  KNOWN_MEMBERS,
  KNOWN_NAMES,
  MODULE_PREFIX,
} from '../../../server/src/code/symbols/resolution/library';
import type { Binding, Scope } from '../../../server/src/code/symbols/resolution/scopes';
import { filesUnder, readText } from '../files';
import type { BuildContext } from '../step';
import { ISO_HEADERS } from './c';
import { LibraryText } from './library-text';
import { StubReader } from './stub-reader';

const SYNOPSIS = /\/\*((?:[^*]|\*(?!\/))*?namespace std[^]*?)\*\//;
const PROSE_FOR_TYPE = /\b(see[ -]below|unspecified|implementation[ -]defined)\b/g;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

/** From the synopsis that opens each of libc++'s headers. */
export async function cppLibrary(context: BuildContext): Promise<LibraryText> {
  const folder = join(context.source('libc++-19-dev'), 'usr/lib/llvm-19/include/c++/v1');
  const files = filesUnder(folder, /./);
  const headers = files.filter((path) => dirname(path) === folder && /^[a-z][a-z_0-9]*$/.test(basename(path)));
  const library = new LibraryText();
  const texts = new Map([['/std/all.cpp', '']]);
  for (const path of headers) {
    const name = basename(path);
    const cHeader = name.startsWith('c') && ISO_HEADERS.includes(name.slice(1));
    // So that a project's own `namespace std` adds to this one, and does not hide it.
    library.add(MODULE_PREFIX + name, 'std', 'module', 'std');
    if (cHeader) library.addBase('std', `${MODULE_PREFIX}${name.slice(1)}.h`);
    else texts.set(`/std/${name}.hpp`, `#include "all.cpp"\n${synopsis(readText(path))}`);
  }
  texts.set(
    '/std/all.cpp',
    [...texts.keys()]
      .slice(1)
      .map((path) => `#include "${basename(path)}"\n`)
      .join(''),
  );
  const reader = await StubReader.read(texts, library, { idOf, keeps });
  for (const { scopeAt } of reader.files) {
    for (const scope of scopeAt.values()) if (idOf(scope) === 'std') reader.copy(scope, 'std');
  }
  library.add(GLOBALS, 'std', 'module', 'std');
  // The synopses are not quite C++, so some of their names are lost. No word of the headers themselves is questioned.
  library.addBase(KNOWN_NAMES, KNOWN_MEMBERS);
  for (const path of files) {
    const text = readText(path);
    const code = text.replace(COMMENT, '') + synopsis(text);
    for (const word of code.replace(/"(\\.|[^"\\\n])*"/g, '').match(/\b[a-z]\w{2,}/g) ?? []) {
      library.add(KNOWN_MEMBERS, word);
    }
  }
  return library;
}

function synopsis(header: string): string {
  const text = SYNOPSIS.exec(header)?.[1] ?? '';
  return text.slice(text.indexOf('namespace std')).replace(COMMENT, '').replace(PROSE_FOR_TYPE, 'Unspecified');
}

function idOf(scope: Scope): string | undefined {
  if (scope.kind === 'file' || !scope.label) return undefined;
  const outer = idOf(scope.parent!);
  return outer === undefined ? scope.label : `${outer}::${scope.label}`;
}

/** Template parameters are declared beside their template, and are capitalised. */
function keeps({ name, kind }: Binding): boolean {
  return (
    kind !== 'parameter' &&
    name !== 'bool' &&
    /^[a-z]\w*$|^operator(->|\*|\[\])$/.test(name) &&
    !/^[a-z]+[A-Z]/.test(name)
  );
}
