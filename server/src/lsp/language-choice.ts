import type { Checker } from '../checker/checker';
import type { Settings } from '../checker/settings/settings';

interface Clues {
  readonly path: string | undefined;
  readonly text: string;
  readonly settings: Settings;
}

/** Editors give these ids to many kinds of file, such as `json` to tsconfig.json, so a file's name knows better. */
const VAGUE_LANGUAGES = new Set(['plaintext', 'json']);

/** The language to check a document in. The project's settings win, then the editor's id, then the file's name. */
export function chooseLanguage(checker: Checker, editorId: string, clues: Clues): string | undefined {
  const { path, text, settings } = clues;
  const named = checker.languageNamed(editorId, settings);
  const setByProject = settings.language !== undefined || settings.grammar !== undefined;
  if (path === undefined || (named !== undefined && !VAGUE_LANGUAGES.has(named) && !setByProject)) return named;
  return checker.languageOf(path, { text, settings }) ?? named;
}
