import { isWithin } from '../../core';
import type { Config } from './config';
import type { ConfigStore, FoundConfig } from './config-store';
import { TOOL_NAMES } from './others/tools';

/** What a project's settings files say of one of its folders. */
export interface Project {
  /** Other checkers' come first, and then those of the nearest `emend.json`. */
  readonly layers: Config['layers'];
  /** All that can ignore a path in it. */
  readonly configs: readonly Config[];
  readonly checkedPaths: Config['checkedPaths'];
}

/** Where a file lies, and where the checker was started. */
export interface ProjectBounds {
  readonly repository: string | undefined;
  /** The editor's workspace folder, or the command's current folder, if the file is within it. */
  readonly start: string | undefined;
}

export function readProject(store: ConfigStore, folder: string, surroundings: ProjectBounds): Project {
  const above = store.above(folder);
  const ofKind = (wanted: FoundConfig['kind']): FoundConfig[] => above.filter(({ kind }) => kind === wanted);
  const others = TOOL_NAMES.flatMap((tool) => governingFiles(ofKind(tool), surroundings));

  const cspellFiles = governingFiles(ofKind('cspell'), surroundings);
  const start = startingFile(cspellFiles, surroundings);
  const cspell =
    start &&
    store.cspellConfig(
      cspellFiles.map(({ path }) => path),
      start.folder,
    );

  const nearest = ofKind('emend').at(-1);
  const emend = nearest && store.config(nearest);
  const isCspellNearer = nearest && cspell && above.indexOf(cspellFiles.at(-1)!) > above.indexOf(nearest);
  return {
    layers: [
      ...[...others.map((found) => store.config(found)), cspell, emend].flatMap((config) => config?.layers ?? []),
      ...((isCspellNearer && cspell.nearestLayers) || []),
    ],
    configs: [
      ...[...ofKind('emend'), ...others].map((found) => store.config(found)),
      ...ofKind('cspell').flatMap((found) => (cspellFiles.includes(found) ? [] : store.config(found))),
      ...(cspell ? [cspell] : []),
    ],
    checkedPaths: emend?.checkedPaths ?? (start && store.config(start).checkedPaths),
  };
}

/** Of another checker's files above a path, nearest last: the one that it would start from. */
function startingFile(above: readonly FoundConfig[], surroundings: ProjectBounds): FoundConfig | undefined {
  return nearestTo(above, surroundings.start) ?? rootFile(above, surroundings);
}

/**
 * Those that count, nearest last. cspell adds a file's nearest settings to those that it started from, and passes over
 * any in between. The project's own count as well, so that it does not matter which of its folders one is in.
 */
function governingFiles(above: readonly FoundConfig[], surroundings: ProjectBounds): FoundConfig[] {
  const counted = [rootFile(above, surroundings), startingFile(above, surroundings), above.at(-1)];
  return above.filter((found) => counted.includes(found));
}

function rootFile(above: readonly FoundConfig[], { repository }: ProjectBounds): FoundConfig | undefined {
  return nearestTo(above, repository) ?? above[0];
}

function nearestTo(above: readonly FoundConfig[], folder: string | undefined): FoundConfig | undefined {
  return folder === undefined ? undefined : above.findLast((found) => isWithin(found.folder, folder));
}
