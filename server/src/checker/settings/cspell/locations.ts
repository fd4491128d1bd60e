import { basename, dirname, join, resolve } from 'node:path';
import type { WatchedFiles } from '../watched-files';

const DATA = ['json', 'jsonc', 'yaml', 'yml'];
const OTHERS = ['mjs', 'cjs', 'js', 'toml', 'mts', 'ts', 'cts'];

function named(stems: readonly string[], extensions: readonly string[]): string[] {
  return stems.flatMap((stem) => extensions.map((extension) => `${stem}.${extension}`));
}

const SHORT = ['.cspell', 'cspell', '.cSpell', 'cSpell'];
const LONG = ['.cspell.config', 'cspell.config'];
const JSON_NAMES = [...named(SHORT, ['json']), ...named(SHORT, ['jsonc'])];
const LATER_NAMES = [...named(LONG, DATA), ...named(LONG.toReversed(), OTHERS), ...named(SHORT, ['yaml', 'yml'])];

/** Subfolders of a project in which cspell also looks. */
const SUBFOLDERS = ['.vscode', '.config'];

/** In the order in which cspell looks, each as a subfolder and the names in it. */
const PLACES: readonly (readonly [string, readonly string[]])[] = [
  ['', ['package.json', ...JSON_NAMES]],
  ['.vscode', JSON_NAMES],
  ['', LATER_NAMES],
  ['.config', [...JSON_NAMES, ...LATER_NAMES]],
  ['.vscode', LATER_NAMES],
];

export const CSPELL_NAMES = [...SUBFOLDERS, ...PLACES.flatMap(([, names]) => names)];

/** Only the first counts. */
export function findCspellFile(files: WatchedFiles, folder: string): string | undefined {
  const present = files.list(folder);
  for (const [subfolder, names] of present.length > 0 ? PLACES : []) {
    if (subfolder && !present.includes(subfolder)) continue;
    const holder = join(folder, subfolder);
    for (const name of names.filter((name) => files.list(holder).includes(name))) {
      if (name !== 'package.json' || hasCspellKey(files, join(holder, name))) return join(holder, name);
    }
  }
  return undefined;
}

export function isCspellFile(path: string): boolean {
  return /cspell|^package\.json$/i.test(basename(path));
}

/** The folder that a settings file governs. */
export function projectFolder(path: string): string {
  const folder = dirname(path);
  return SUBFOLDERS.includes(basename(folder)) ? dirname(folder) : folder;
}

/** cspell's variable for the folder that it runs in, and those of its editor extension. */
export const ROOT_VARIABLE = /^\$\{(?:cwd|root|workspace\w*)(?::[^}]*)?\}/;

export function pathFrom(folder: string, written: string, root: string): string {
  return resolve(
    folder,
    written.replace(ROOT_VARIABLE, () => root),
  );
}

function hasCspellKey(files: WatchedFiles, manifest: string): boolean {
  try {
    return typeof JSON.parse(files.text(manifest)).cspell === 'object';
  } catch {
    // A broken manifest is reported when it is checked as JSON.
    return false;
  }
}
