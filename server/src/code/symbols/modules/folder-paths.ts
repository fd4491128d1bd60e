import { baseName, joinPath } from '../workspace/paths';
import type { Alternatives, ModuleHost } from './module-system';

/**
 * Follows a path of slash-separated parts from a folder, and offers what is there for the first part that is not.
 * `spellings` gives the ways in which a folder's entry may be written as the last part.
 */
export function pathAlternatives(
  host: ModuleHost,
  from: string,
  path: string,
  spellings: (entry: string) => readonly string[],
  mayBeElsewhere: boolean,
): Alternatives[] {
  const parts = path.split('/');
  let folder = from;
  let at = 0;
  for (const [index, part] of parts.entries()) {
    if (part !== '.' && part !== '..') {
      const entries = host.list(folder);
      const names = index === parts.length - 1 ? entries.flatMap(spellings) : entries.flatMap(asFolder);
      if (!names.includes(part)) {
        // Where the path may be right, another folder is offered only if the rest of the path is in it.
        const rest = parts.slice(index + 1).join('/');
        const leading = names.filter((name) => !mayBeElsewhere || rest === '' || host.has(`${folder}/${name}/${rest}`));
        return [{ part, at, names: leading, origin: `in ${baseName(folder)}/`, mayBeElsewhere }];
      }
    }
    folder = joinPath(folder, part);
    at += part.length + 1;
  }
  return [];
}

/** For a path that starts further on in the specifier. */
export function shifted(options: readonly Alternatives[], by: number): Alternatives[] {
  return options.map((option) => ({ ...option, at: option.at + by }));
}

export function asFolder(entry: string): string[] {
  return entry.endsWith('/') ? [entry.slice(0, -1)] : [];
}

export function libraryAlternatives(specifier: string, names: readonly string[]): Alternatives {
  return { part: specifier, at: 0, names, origin: 'in the standard library', mayBeElsewhere: true };
}
