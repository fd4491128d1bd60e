/** Paths here are absolute and use forward slashes. */

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The base name up to its first dot. */
export function stemOf(path: string): string {
  return baseName(path).split('.')[0];
}

export function joinPath(folder: string, relative: string): string {
  let path = folder;
  for (const part of relative.split('/')) {
    if (part === '..') path = folderOf(path);
    else if (part !== '.' && part !== '') path += `/${part}`;
  }
  return path;
}

/** A folder and those above it, nearest first, as far as `root`. */
export function foldersUp(folder: string, root: string | undefined): string[] {
  const folders = [folder];
  const top = root?.replace(/\/$/, '');
  if (top === undefined || !folder.startsWith(`${top}/`)) return folders;
  for (let above = folder; above !== top; folders.push(above)) above = folderOf(above);
  return folders;
}

export function relativePath(fromFolder: string, path: string): string {
  let folder = fromFolder;
  let up = '';
  for (; folder !== '' && !path.startsWith(`${folder}/`); up += '../') folder = folderOf(folder);
  return folder === '' ? path : up + path.slice(folder.length + 1);
}
