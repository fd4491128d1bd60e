import type { FileSystem } from '../file-system';

/** Reads files and remembers their state, so that a change can be noticed without a file watcher. */
export class WatchedFiles {
  private readonly stamps = new Map<string, string | undefined>();
  private readonly listings = new Map<string, { stamp: string | undefined; readonly names: readonly string[] }>();

  /** A folder's listing holds only the names that are `wanted`: others may come and go unnoticed. */
  constructor(
    private readonly files: FileSystem,
    private readonly wanted: ReadonlySet<string>,
  ) {}

  exists(path: string): boolean {
    if (!this.stamps.has(path)) this.stamps.set(path, this.files.stamp(path));
    return this.stamps.get(path) !== undefined;
  }

  /** A folder changes too often to be watched. */
  isFile(path: string): boolean {
    const isFile = this.files.isFile(path);
    if (isFile || this.files.stamp(path) === undefined) this.exists(path);
    return isFile;
  }

  realPath(path: string): string {
    return this.files.realPath(path);
  }

  /** False if it cannot be read. */
  mentions(path: string, pattern: RegExp): boolean {
    try {
      return pattern.test(this.text(path));
    } catch {
      return false;
    }
  }

  text(path: string): string {
    this.exists(path);
    return this.files.text(path);
  }

  bytes(path: string): Uint8Array {
    this.exists(path);
    return this.files.bytes(path);
  }

  list(folder: string): readonly string[] {
    let listing = this.listings.get(folder);
    if (!listing) this.listings.set(folder, (listing = { stamp: this.files.stamp(folder), names: this.names(folder) }));
    return listing.names;
  }

  haveChanged(): boolean {
    for (const [path, stamp] of this.stamps) if (this.files.stamp(path) !== stamp) return true;
    for (const [folder, listing] of this.listings) {
      const stamp = this.files.stamp(folder);
      if (stamp !== listing.stamp && this.names(folder).join() !== listing.names.join()) return true;
      listing.stamp = stamp;
    }
    return false;
  }

  private names(folder: string): string[] {
    return this.files
      .list(folder)
      .filter((name) => this.wanted.has(name))
      .sort();
  }
}
