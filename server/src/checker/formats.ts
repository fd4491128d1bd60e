import picomatch from 'picomatch';
import type { CodeLanguage, CodeLanguages } from '../code';
import { MARKUPS } from '../prose';

type Format = Omit<CodeLanguage, 'name'>;

export const USER_GRAMMAR = 'user-grammar';
export const NOTEBOOK = 'jupyter';

/** The languages that have no folder under `grammars/`. */
const BUILT_IN: readonly Format[] = [
  ...MARKUPS,
  { id: NOTEBOOK, aliases: ['ipynb'], extensions: ['.ipynb'] },
  { id: 'ecfg', aliases: [], extensions: ['.ecfg'] },
];

/** Their extensions promise more than they hold. */
const NOT_WRITTEN_TO_BE_READ =
  /^(?:robots|(?:.*[-_.])?(?:requirements|constraints)(?:[-_.].*)?)\.txt$|\.min\.(?:[cm]?js|css)$/;

/** Build files in languages of their own, lists of names, and legal texts that are nobody's to correct. */
const KNOWN_BY_NAME = /file$|^(?:(?:un)?licen[cs]e|copying|copyright|notice|patents|authors|contributors|codeowners)/i;

/** Whether only its content can tell a file's language. */
export function isToldByContent(fileName: string): boolean {
  return !fileName.includes('.') && !KNOWN_BY_NAME.test(fileName);
}

/** Tells a file's language from its name. */
export class Formats {
  private readonly all: readonly Format[];
  private byFileName: { readonly id: string; readonly matches: (name: string) => boolean }[] | undefined;

  constructor(languages: CodeLanguages) {
    this.all = [...BUILT_IN, ...languages.all];
  }

  named(name: string): string | undefined {
    // Emacs names its tree-sitter modes so.
    const wanted = name.toLowerCase().replace(/-ts$/, '');
    return this.all.find(({ id, aliases }) => id === wanted || aliases.includes(wanted))?.id;
  }

  ofFileName(fileName: string): string | undefined {
    const name = fileName.toLowerCase();
    if (NOT_WRITTEN_TO_BE_READ.test(name)) return undefined;
    this.byFileName ??= this.all.flatMap(({ id, fileNames }) =>
      fileNames ? { id, matches: picomatch([...fileNames], { nocase: true, dot: true }) } : [],
    );
    const format =
      this.byFileName.find(({ matches }) => matches(name)) ??
      this.all.find(({ extensions }) => extensions.some((extension) => name.endsWith(extension)));
    return format?.id;
  }
}
