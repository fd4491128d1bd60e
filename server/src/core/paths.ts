import { isAbsolute, relative, sep } from 'node:path';

/** A folder is within itself. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

export function withForwardSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}
