/** The names that C's macros may declare although no declaration shows them: pasted with `##`, handed to a macro, or in a line that macros keep from parsing. */
import type { FileScopes } from '../resolution/scopes';
import { wordsOf } from './mentions';

/** The fixed text round the arguments in a chain such as `get_ ## name ## _size`. */
interface Paste {
  readonly prefix: string;
  readonly suffix: string;
}

const DEFINITION = /#[ \t]*define[ \t]+\w+\(([^)]*)\)((?:.*\\\r?\n)*.*)/g;
const CHAIN = /\b\w+(?:[\s\\]*##[\s\\]*\w+)+/g;
const MACRO_CALL = /\b[A-Z][A-Z\d_]*[ \t]*\(([^()]*)\)/g;
const PROTOTYPE = /^[A-Z_]{4}[\w \t*]*[ *]([a-z]\w+)\(/gm;

interface Macros {
  readonly pastes: readonly Paste[];
  readonly arguments: readonly string[];
  /** Those whose prototype begins with a macro. */
  readonly functions: readonly string[];
}

const known = new WeakMap<FileScopes, Macros>();

/** Whether a macro in one of the files can paste the name together out of a word in one of them. */
export function isPasted(name: string, files: readonly FileScopes[]): boolean {
  const isWord = (text: string): boolean => files.some((file) => wordsOf(file).has(text));
  const joinsTwo = (given: readonly string[]): boolean =>
    given.some((first) => name.startsWith(first) && given.includes(name.slice(first.length)));
  return pastesLike(name, files).some(({ prefix, suffix }) => {
    if (prefix + suffix === '') return files.some((file) => joinsTwo(macrosOf(file).arguments));
    const middle = name.slice(prefix.length, name.length - suffix.length);
    return /^\d+$/.test(middle) || isWord(middle) || middle.split('_').every(isWord);
  });
}

/** Those that a name which is not declared may be a slip for. */
export function macroMadeNames(typo: string, files: readonly FileScopes[]): string[] {
  const pastes = pastesLike(typo, files).filter(({ prefix, suffix }) => prefix + suffix !== '');
  const given = files.flatMap((file) => macrosOf(file).arguments);
  const inHeaders = files
    .filter(({ isHeader }) => isHeader)
    .flatMap((file) => [...macrosOf(file).arguments, ...macrosOf(file).functions]);
  return [...inHeaders, ...pastes.flatMap(({ prefix, suffix }) => given.map((word) => prefix + word + suffix))];
}

function pastesLike(name: string, files: readonly FileScopes[]): Paste[] {
  const pastes = files.flatMap((file) => macrosOf(file).pastes);
  const fitting = pastes.filter(({ prefix, suffix }) => name.startsWith(prefix) && name.endsWith(suffix));
  return [...new Map(fitting.map((paste) => [`${paste.prefix} ${paste.suffix}`, paste])).values()];
}

function macrosOf(file: FileScopes): Macros {
  if (!known.has(file)) {
    const { text } = file.source;
    const pastes = [...text.matchAll(DEFINITION)].flatMap(([, parameters, body]) =>
      (body.match(CHAIN) ?? []).map((chain) => pasteOf(chain.match(/\w+/g)!, parameters.match(/\w+/g) ?? [])),
    );
    const given = [...text.matchAll(MACRO_CALL)].flatMap(
      ([, list]) => list.match(/(?<=(?:^|,)\s*)\w+(?=\s*(?:,|$))/g) ?? [],
    );
    known.set(file, {
      pastes,
      arguments: [...new Set(given)],
      functions: [...text.matchAll(PROTOTYPE)].map(([, name]) => name),
    });
  }
  return known.get(file)!;
}

function pasteOf(pieces: readonly string[], parameters: readonly string[]): Paste {
  const isParameter = (piece: string): boolean => parameters.includes(piece) || piece === '__VA_ARGS__';
  const [first, last] = [pieces.findIndex(isParameter), pieces.findLastIndex(isParameter)];
  return { prefix: pieces.slice(0, Math.max(first, 0)).join(''), suffix: pieces.slice(last + 1).join('') };
}
