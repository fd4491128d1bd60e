import type { Engines } from './engines';

/** Keeps what other files teach up to date. Open documents report their own unsaved edits. */
export class Workspace {
  constructor(private readonly engines: Engines) {}

  /** Whether a file declares names that others may use. */
  wants(path: string): boolean {
    return this.engines.symbols.workspace.accepts(path);
  }

  /** A file is new, or has changed. */
  async add(path: string, text: string): Promise<void> {
    this.engines.projectWords?.forget(path);
    if (this.wants(path)) await this.engines.symbols.workspace.index(path, text);
  }

  /** A file or folder is gone, or has changed on disk; it is read again when next needed. */
  remove(path: string): void {
    this.engines.projectWords?.forget(path);
    this.engines.symbols.workspace.remove(path);
  }
}
