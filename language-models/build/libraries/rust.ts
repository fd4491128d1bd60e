import { execFileSync } from 'node:child_process';
import { basename, dirname, join, relative } from 'node:path';
import {
  GLOBALS,
  IMPORTABLE,
  KNOWN_MEMBERS,
  MODULE_PREFIX,
  OPEN,
} from '../../../server/src/code/symbols/resolution/library';
import { filesUnder, readText } from '../files';
import { LibraryText, type LibraryKind } from './library-text';

/** Vast, or different on each platform. */
const OPEN_MODULES = /^std\/(arch|simd|intrinsics|os)\b/;
const ITEM_PAGE = /\/(struct|enum|union|trait|primitive|type|fn|macro|derive|constant|static)\.(\w+)\.html$/;
/** These stand for whatever type they are built from. */
const STRUCTURAL = /primitive\.(reference|pointer|tuple|unit|never|fn)\./;
const KINDS: Record<string, LibraryKind> = {
  fn: 'function',
  macro: 'macro',
  derive: 'macro',
  constant: 'variable',
  static: 'variable',
  type: 'type',
};
const MEMBER =
  /id="(method|tymethod|associatedconstant|associatedtype|variant|structfield)\.(\w+)(?:-\d+)?"[^]*?<\/(?:h[34]|code)>/g;
const RESULT =
  /-&gt; (?:&amp;(?:'\w+ |mut )*)?(?:(Self)\b(?!::)|<a class="(?:struct|enum|primitive)" href="([^"#]+)")[^)]*$/;

/** From the documentation of the installed toolchain, which shows what macros generate and what `Deref` reaches. */
export function rustLibrary(): LibraryText {
  const root = join(execFileSync('rustc', ['--print', 'sysroot'], { encoding: 'utf8' }).trim(), 'share/doc/rust/html');
  const pages = filesUnder(join(root, 'std'), /\.html$/)
    .filter(
      (path) => !OPEN_MODULES.test(relative(root, dirname(path))) && !readText(path).includes('http-equiv="refresh"'),
    )
    .sort((a, b) => a.split('/').length - b.split('/').length);
  const moduleId = (folder: string): string => MODULE_PREFIX + relative(root, folder).replaceAll('/', '::');
  const library = new LibraryText();
  const ids = new Map<string, string>();
  const traits = new Map<string, string>();
  for (const page of pages) {
    const [, kind, name] = ITEM_PAGE.exec(page) ?? [];
    if (!kind || kind in KINDS) continue;
    const id = library.has(name) ? `${basename(dirname(page))}::${name}` : name;
    library.table(id);
    ids.set(page, id);
    if (kind === 'trait') traits.set(name, traits.has(name) ? `${traits.get(name)} ${id}` : id);
  }
  const addItem = (module: string, page: string, name: string): void => {
    const kind = ITEM_PAGE.exec(page)?.[1];
    if (kind) library.add(module, name, KINDS[kind] ?? 'class', ids.get(page));
    else if (page.endsWith('/index.html')) library.add(module, name, 'module', moduleId(dirname(page)));
    else library.add(module, name);
  };
  for (const page of pages) {
    const folder = dirname(page);
    const [, kind, name] = ITEM_PAGE.exec(page) ?? [];
    const html = readText(page);
    if (kind) addItem(kind === 'primitive' ? GLOBALS : moduleId(folder), page, name);
    if (kind === 'macro' && basename(folder) === 'std') addItem(GLOBALS, page, name);
    if (ids.has(page)) {
      addMembers(library, ids.get(page)!, html, kind === 'trait', (link) => ids.get(join(folder, link)));
      addTraits(library, ids.get(page)!, html, kind === 'trait' ? new Map() : traits);
      library.add(IMPORTABLE, name);
    }
    if (basename(page) !== 'index.html') continue;
    library.table(moduleId(folder));
    if (basename(folder) !== 'std') addItem(moduleId(dirname(folder)), page, basename(folder));
    if (basename(dirname(folder)) === 'std') library.add(IMPORTABLE, basename(folder));
    for (const [, exported, link] of html.matchAll(
      /id="reexport\.(\w+)(?:-\d+)?"><code>pub use [^<]*<a [^>]*href="([^"]+)"/g,
    )) {
      const target = join(folder, link);
      addItem(/^std\/prelude\//.test(relative(root, folder)) ? GLOBALS : moduleId(folder), target, exported);
    }
    if (/^std\/prelude\b/.test(relative(root, folder)) || /<code>pub use [^]{0,300}?::\*;/.test(html)) {
      library.addBase(moduleId(folder), OPEN);
    }
  }
  return library;
}

function addMembers(
  library: LibraryText,
  id: string,
  html: string,
  isTrait: boolean,
  idOfLink: (link: string) => string | undefined,
): void {
  const own = html.split(/<h2 id="(?:trait-implementations|foreign-impls|implementors|synthetic-implementations)"/)[0];
  for (const [header, kind, name] of own.matchAll(MEMBER)) {
    const [, isSelf, link] = RESULT.exec(header.split('<div class="where">')[0]) ?? [];
    const result = isSelf ? (isTrait ? undefined : id) : link && !STRUCTURAL.test(link) ? idOfLink(link) : undefined;
    if (kind.endsWith('method')) library.add(id, name, 'function', result);
    else library.add(id, name, kind === 'associatedtype' ? 'type' : 'variable');
    // A trait's methods may be called on any type that has it.
    if (isTrait) library.add(KNOWN_MEMBERS, name);
  }
}

function addTraits(library: LibraryText, id: string, html: string, traits: ReadonlyMap<string, string>): void {
  const implemented = html.split('<h2 id="trait-implementations"')[1]?.split('<h2 id="synthetic')[0] ?? '';
  for (const [, trait] of implemented.matchAll(/id="impl-(\w+)[^"]*-for-/g)) {
    if (trait === 'Deref' && !html.includes('id="deref-methods')) library.addBase(id, OPEN);
    else if (!trait.startsWith('Deref')) {
      for (const base of traits.get(trait)?.split(' ') ?? []) library.addBase(id, base);
    }
  }
}
