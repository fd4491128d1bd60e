import { join } from 'node:path';
import type { Schema } from '@cfworker/json-schema';
import type { Config } from '../config';
import { inlineList } from '../cspell/dictionaries';
import { withCspellLists } from '../cspell/words';
import type { OpenSource } from '../source';
import type { WatchedFiles } from '../watched-files';

const texts: Schema = { type: 'array', items: { type: 'string' } };
const SCHEMA: Schema = { type: 'object', properties: { 'cSpell.words': texts, 'cSpell.ignoreWords': texts } };

export const VSCODE_NAMES = ['.vscode', 'settings.json'];

/** Where cspell's editor extension adds words, in a project that has no cspell file. */
export function findVscodeWords(files: WatchedFiles, folder: string): string | undefined {
  const [subfolder, name] = VSCODE_NAMES;
  if (!files.list(folder).includes(subfolder) || !files.list(join(folder, subfolder)).includes(name)) return undefined;
  const path = join(folder, subfolder, name);
  return files.mentions(path, /"cSpell\.(?:words|ignoreWords)"/) ? path : undefined;
}

/** Its other keys are about that extension: switching it off must not silence Emend. */
export function readVscodeWords(_: WatchedFiles, open: OpenSource, path: string): Config {
  const values = open(path, 'warning').validated<Record<string, string[]>>(SCHEMA);
  const list = inlineList({ words: values['cSpell.words'], ignoreWords: values['cSpell.ignoreWords'] });
  return { layers: [{ apply: (settings) => withCspellLists(settings, [list]) }], ignoredPaths: [], wordLists: [] };
}
