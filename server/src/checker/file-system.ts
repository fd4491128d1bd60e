/** The user's files, by absolute path. A failure throws an error whose message names the cause. */
export interface FileSystem {
  /** Changes whenever the file, or the folder's list of names, does; `undefined` when there is none. */
  stamp(path: string): string | undefined;
  /** The names in a folder; none if it cannot be read. */
  list(folder: string): string[];
  isFile(path: string): boolean;
  /** With its links followed, if it exists. */
  realPath(path: string): string;
  /** Starts on an 8-byte boundary. */
  bytes(path: string): Uint8Array;
  /** Decoded, without a byte-order mark. */
  text(path: string): string;
  /** Rewrites or creates a file atomically, in its own encoding. Of two updates at once, one sees the other's result. */
  update(path: string, change: (old: string | undefined) => string): Promise<void>;
}
