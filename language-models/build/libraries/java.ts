import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { GLOBALS, IMPORTABLE, MODULE_PREFIX, OPEN } from '../../../server/src/code/symbols/resolution/library';
import { LibraryText } from './library-text';

const MODULES = ['java.base', 'java.sql', 'java.logging', 'java.net.http', 'java.desktop'];
/** Other modules and libraries add packages to these. */
const OPEN_PACKAGES = ['', 'javax', 'javax.security', 'javax.security.auth'];

/** By reflection on the JDK that JAVA_HOME names, or else the one on the path. */
export function javaLibrary(): LibraryText {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin/java') : 'java';
  const output = execFileSync(java, [join(__dirname, 'ListClasses.java'), ...MODULES], {
    encoding: 'utf8',
    maxBuffer: 2 ** 27,
  });
  const facts = output.split('\n').map((line) => line.split('\t'));
  const ids = shortIds(facts.flatMap(([kind, , , type]) => (kind === 'class' || kind === 'nested' ? type : [])));
  const library = new LibraryText();
  for (const [kind, owner, name, type] of facts) {
    const id = ids.get(owner);
    const target = ids.get(type);
    if (kind === 'class') addClass(library, owner, name, target!);
    if (kind === 'nested') library.table(target!);
    if (id === undefined) continue;
    if (kind === 'base') library.addBase(id, target ?? OPEN);
    else if (kind === 'nested') library.add(id, name, 'class', target);
    else if (kind === 'field' || kind === 'function') library.add(id, name, kind, target);
  }
  for (const name of OPEN_PACKAGES) library.addBase(MODULE_PREFIX + name, OPEN);
  library.addBase(GLOBALS, `${MODULE_PREFIX}java.lang`);
  return library;
}

function addClass(library: LibraryText, packageName: string, name: string, id: string): void {
  library.table(id);
  library.add(MODULE_PREFIX + packageName, name, 'class', id);
  library.add(IMPORTABLE, name);
  for (const parts = packageName.split('.'); parts.length > 0;) {
    const target = MODULE_PREFIX + parts.join('.');
    const last = parts.pop()!;
    library.add(MODULE_PREFIX + parts.join('.'), last, 'module', target);
  }
}

/** The first class with a name goes by it alone. */
function shortIds(classes: readonly string[]): Map<string, string> {
  const taken = new Set<string>();
  const ids = new Map<string, string>();
  for (const name of classes) {
    const short = name.slice(name.lastIndexOf('.') + 1).replaceAll('$', '.');
    ids.set(name, taken.has(short) ? name : short);
    taken.add(short);
  }
  return ids;
}
