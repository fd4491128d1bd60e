import { cLibrary } from '../libraries/c';
import { cppLibrary } from '../libraries/cpp';
import { goLibrary } from '../libraries/go';
import { javaLibrary } from '../libraries/java';
import { javascriptLibrary } from '../libraries/javascript';
import type { LibraryText } from '../libraries/library-text';
import { pythonLibrary } from '../libraries/python';
import { rustLibrary } from '../libraries/rust';
import type { BuildContext, Step } from '../step';

const LIBRARIES: Record<string, (context: BuildContext) => LibraryText | Promise<LibraryText>> = {
  python: pythonLibrary,
  javascript: javascriptLibrary,
  c: cLibrary,
  cpp: cppLibrary,
  go: goLibrary,
  java: javaLibrary,
  rust: rustLibrary,
};

/** The names and members of each language's standard library. */
export const standardLibraries: readonly Step[] = Object.entries(LIBRARIES).map(([language, build]) => ({
  name: `${language}-library`,
  async run(context) {
    context.write(`../grammars/${language}/library.txt`, String(await build(context)));
  },
}));
