/**
 * Turns the settings of typos and codespell, and cspell's words in VS Code, into layers of Emend's own.
 * It must not know how a text is checked.
 */
import type { Config } from '../config';
import type { OpenSource } from '../source';
import type { WatchedFiles } from '../watched-files';
import { CODESPELL_NAMES, findCodespellFile, isCodespellFile, readCodespell } from './codespell';
import { TYPOS_NAMES, findTyposFile, isTyposFile, readTypos } from './typos';
import { VSCODE_NAMES, findVscodeWords, readVscodeWords } from './vscode-words';

/** A checker whose settings files are each read alone. */
export interface Tool {
  /** Of the files and folders that it looks at. */
  readonly names: readonly string[];
  find(files: WatchedFiles, folder: string): string | undefined;
  /** Whether a file that `extends` names is one of its own. */
  owns(path: string): boolean;
  read(files: WatchedFiles, open: OpenSource, path: string, folder: string): Config;
}

export const TOOLS = {
  vscode: { names: VSCODE_NAMES, find: findVscodeWords, owns: () => false, read: readVscodeWords },
  codespell: { names: CODESPELL_NAMES, find: findCodespellFile, owns: isCodespellFile, read: readCodespell },
  typos: { names: TYPOS_NAMES, find: findTyposFile, owns: isTyposFile, read: readTypos },
} satisfies Record<string, Tool>;

export type ToolName = keyof typeof TOOLS;

export const TOOL_NAMES = Object.keys(TOOLS) as ToolName[];
