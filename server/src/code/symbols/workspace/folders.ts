import { baseName, folderOf, foldersUp } from './paths';

/** The file system, as far as symbols need it. Paths are absolute, with forward slashes. */
export interface WorkspaceFiles {
  /** Undefined if missing, binary or too large. Ignored files can be read: generated code declares names too. */
  read(path: string): string | undefined;
  /** Base names, those of folders with a final slash; none if the folder is missing. */
  list(folder: string): readonly string[];
  /** A folder is passed with a final slash. */
  isIgnored(path: string): boolean;
  /** Quicker than asking of each name that `list` gives. */
  listUnignored?(folder: string): readonly string[];
  /** The project folder that holds the file. */
  rootOf(path: string): string | undefined;
  /** Without symbolic links. */
  realPath?(path: string): string;
  readonly installed?: Installed;
}

/** Where this machine keeps libraries, outside any project. */
export interface Installed {
  readonly headers?: readonly string[];
  /** The active virtual environment. */
  readonly python?: string;
  readonly goModules?: string;
  readonly cargo?: string;
}

/** These bound the search round a file, so that checking one file does not read a whole project. */
const MAX_NEIGHBOURS = 300;
const MAX_NEIGHBOUR_FOLDERS = 200;

/** What is in each folder: the files on disk, and those that the workspace was told of. */
export class Folders {
  private readonly listings = new Map<string, { entries: string[]; set: Set<string> }>();
  private readonly added = new Map<string, Set<string>>();
  private readonly neighbourhoods = new Map<string, readonly string[]>();
  private readonly realPaths = new Map<string, string>();

  constructor(private readonly files: WorkspaceFiles | undefined) {}

  get installed(): Installed {
    return this.files?.installed ?? {};
  }

  realPath(path: string): string {
    if (!this.realPaths.has(path)) this.realPaths.set(path, this.files?.realPath?.(path) ?? path);
    return this.realPaths.get(path)!;
  }

  /** Forgets all that was read from disk. */
  clear(): void {
    for (const known of [this.listings, this.neighbourhoods, this.realPaths]) known.clear();
  }

  list(folder: string): readonly string[] {
    return this.listing(folder).entries;
  }

  /** A folder is asked for with a final slash. */
  has(path: string): boolean {
    const slash = path.lastIndexOf('/', path.length - 2);
    return this.listing(path.slice(0, slash)).set.has(path.slice(slash + 1));
  }

  /** Without a file system, the workspace is all that was added. */
  rootOf(path: string): string | undefined {
    return this.files ? this.files.rootOf(path) : path.slice(0, path.indexOf('/'));
  }

  add(path: string): void {
    for (let at = path, entry = baseName(path); at.includes('/'); at = folderOf(at), entry = `${baseName(at)}/`) {
      const folder = folderOf(at);
      const entries = this.added.get(folder) ?? new Set();
      if (entries.has(entry)) return;
      this.added.set(folder, entries.add(entry));
      if (this.listings.get(folder)?.set.has(entry)) continue;
      this.listings.delete(folder);
      this.neighbourhoods.clear();
    }
  }

  /** Forgets a file, or a folder and all in it. */
  remove(path: string): void {
    const parent = folderOf(path);
    this.added.get(parent)?.delete(baseName(path));
    this.added.get(parent)?.delete(`${baseName(path)}/`);
    for (const known of [this.added, this.listings]) {
      for (const folder of known.keys()) if (folder === path || folder.startsWith(`${path}/`)) known.delete(folder);
    }
    // Folders above may have come or gone with it.
    for (let folder = path; folder.includes('/'); this.listings.delete(folder)) folder = folderOf(folder);
    this.neighbourhoods.clear();
  }

  /** The files nearest to a path that `wanted` picks. All calls with one `key` must pick alike. */
  neighbours(path: string, key: string, wanted: (path: string) => boolean): readonly string[] {
    const id = `${key}:${folderOf(path)}`;
    if (!this.neighbourhoods.has(id)) this.neighbourhoods.set(id, this.search(path, wanted));
    return this.neighbourhoods.get(id)!;
  }

  private search(path: string, wanted: (path: string) => boolean): string[] {
    const found: string[] = [];
    const seen = new Set<string>();
    for (const top of foldersUp(folderOf(path), this.rootOf(path))) {
      const queue = [top];
      for (const folder of queue) {
        if (seen.add(folder).size > MAX_NEIGHBOUR_FOLDERS) return found;
        for (const entry of this.list(folder)) {
          const child = `${folder}/${entry}`;
          const isFolder = entry.endsWith('/');
          if ((isFolder ? seen.has(child.slice(0, -1)) : !wanted(child)) || this.files?.isIgnored(child)) continue;
          if (isFolder) queue.push(child.slice(0, -1));
          else if (found.push(child) === MAX_NEIGHBOURS) return found;
        }
      }
    }
    return found;
  }

  private listing(folder: string): { entries: string[]; set: Set<string> } {
    let listing = this.listings.get(folder);
    if (!listing) {
      const set = new Set([...(this.files?.list(folder || '/') ?? []), ...(this.added.get(folder) ?? [])]);
      this.listings.set(folder, (listing = { entries: [...set].sort(), set }));
    }
    return listing;
  }
}
