/** Finds the names that one text uses. It scans and does not parse, so that a whole project can be read quickly. */
import type { CommentScanner, CodeLanguage, CodeLanguages, Symbols } from '../../code';
import type { Formats } from '../formats';

export interface CodeEngines {
  readonly languages: CodeLanguages;
  readonly formats: Formats;
  readonly symbols: Symbols;
  scanner(language: CodeLanguage): CommentScanner | undefined;
}

/** Imports stand near the top. */
const HEAD_LENGTH = 10_000;

const SCRIPT_IMPORT = /(?:\bfrom |^import |\b(?:require|import)\()["']([@\w][^"'\s]{0,200})["']/gm;
const INCLUDE = /^[ \t]*# {0,9}include ?[<"]([\w./-]+)/gm;
/** By language: what is imported, unless by a relative path. Java's imports are names in its code, and no more. */
const IMPORTS: Readonly<Record<string, RegExp>> = {
  python: /^[ \t]*(?:import (?=[\w.]+(?: as \w+|,.*)?[ \t]*(?:#.*)?$)|from (?=[\w.]+ import ))(\w+)/gm,
  javascript: SCRIPT_IMPORT,
  typescript: SCRIPT_IMPORT,
  typescriptreact: SCRIPT_IMPORT,
  rust: /^extern crate (\w+)/gm,
  go: /^(?:import |\t)(?:[\w.]+ )?"([\w.~/-]+)"[ \t]*$/gm,
  c: INCLUDE,
  cpp: INCLUDE,
};

/**
 * An address or a link's target, less its fragment, which only repeats a heading; and a name between backticks. Each
 * starts with literal text, which is found many times faster than a choice of them.
 */
const NAMES_IN_PROSE = [
  /\](?:\((?!https?:)|: (?<=^ {0,3}\[[^\]^\r\n]{1,100}\]: )(?!https?:))([^\s#?)>]{1,300})/gm,
  /:\/\/(?<=https?:\/\/)([^\s#?)>]{1,300})/g,
  /`([^\s`]{1,80})`/g,
];

/** What stands between two tags, and holds nothing that only code would. */
const JSX_TEXT = /(?<=[\w"'}/]>)(?:&#?\w+;|[^<>{}=;]){1,2000}(?=<\/?[A-Za-z])/g;

/** The parts of a text in which every word is a name or a part of one. */
export function namesIn(engines: CodeEngines, text: string, language: CodeLanguage | undefined): string {
  const scanner = language && engines.scanner(language);
  if (scanner) return codeIn(language.hasJsx ? text.replace(JSX_TEXT, ';') : text, scanner);
  return NAMES_IN_PROSE.flatMap((pattern) => Array.from(text.matchAll(pattern), ([, name]) => name)).join(' ');
}

/** The modules that a text imports from outside its language's standard library. */
export function importsIn(engines: CodeEngines, text: string, language: CodeLanguage | undefined): string[] {
  if (!language || !Object.hasOwn(IMPORTS, language.id)) return [];
  const modules = Array.from(text.slice(0, HEAD_LENGTH).matchAll(IMPORTS[language.id]), ([, module]) => module);
  return modules.filter((module) => !engines.symbols.libraryOf(language)?.hasModule(module));
}

function codeIn(text: string, scanner: CommentScanner): string {
  const pieces: string[] = [];
  let from = 0;
  for (let next; (next = scanner.next(text, from)); from = next.end) pieces.push(text.slice(from, next.start));
  pieces.push(text.slice(from));
  // Text between JSX tags is prose, and no code has four bare words in a row but for keywords and types.
  return pieces.join(';').replace(/\b[A-Za-z]+(?:,? [a-z']+\b){3,}(?![ \t]?[=(;{:])/g, ';');
}
