import { basename } from 'node:path';
import { type DocumentChecker, isToldByContent, type Settings } from '../checker';

interface Clues {
  readonly path: string | undefined;
  readonly text: string;
  readonly settings: Settings;
}

/** Editors give these ids to many kinds of file: `json` to tsconfig.json, `c` to every header, `plaintext` to LICENSE. */
const VAGUE_LANGUAGES = new Set(['plaintext', 'json']);
const MORE_EXACT: Partial<Record<string, readonly string[]>> = {
  c: ['cpp'],
  javascript: ['typescript', 'typescriptreact'],
  typescript: ['typescriptreact'],
  markdown: ['mdx'],
  jsonc: ['jsonl'],
};

/** Dialects and templates that Emend does not check, which editors take for a language that it does. */
const OTHER_DIALECT =
  /\.(?:json5|hjson|pyx|pxd|pxi|sage|bzl|bazel|star|gyp|gypi|ipy|xsh|cuh?|mm?|metal|[gh]lsl|cl|flow|j2|jinja2?|tm?pl|erb|in)$/i;

/**
 * The language to check a document in. The project's settings win; then the file's name, if it says more than the
 * editor's id does; then that id.
 */
export function chooseLanguage(checker: DocumentChecker, editorId: string, clues: Clues): string | undefined {
  const { path, text, settings } = clues;
  const named = checker.languageNamed(editorId, settings);
  if (path === undefined) return named;
  if (settings.language !== undefined || settings.grammar !== undefined) {
    return checker.languageOf(path, { settings }) ?? named;
  }
  const byName = checker.languageOf(path);
  if (byName === undefined && (OTHER_DIALECT.test(path) || (named === 'plaintext' && isNotProse(path)))) {
    return undefined;
  }
  if (named === undefined || VAGUE_LANGUAGES.has(named)) return checker.languageOf(path, { text, settings }) ?? named;
  return MORE_EXACT[named]?.includes(byName ?? '') ? byName : named;
}

/** Such as LICENSE and requirements.txt, which the command line passes over too. */
function isNotProse(path: string): boolean {
  const fileName = basename(path);
  return /\.txt$/i.test(fileName) || (!fileName.includes('.') && !isToldByContent(fileName));
}
