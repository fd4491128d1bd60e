/** The files that ship with Emend. Paths are relative to the package root, with forward slashes. */
export interface Assets {
  /** Starts on an 8-byte boundary, so typed arrays can view it in place. It may be shared between threads: never write to it. */
  bytes(path: string): Uint8Array;
  text(path: string): string;
  has(path: string): boolean;
  list(folder: string): string[];
}
