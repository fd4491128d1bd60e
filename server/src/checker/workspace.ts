import { baseName, folderOf } from '../code';
import type { Engines } from './engines';
import { ATTRIBUTES_FILE } from './safety/project-provenance';

const IGNORE_FILE = '.gitignore';

/** Keeps what other files teach up to date. Open documents report their own unsaved edits. */
export class WorkspaceTracker {
  constructor(private readonly engines: Engines) {}

  /** Whether a file declares names that others may use. */
  wants(path: string): boolean {
    return this.engines.symbols.workspace.accepts(path);
  }

  /** Whether the findings of other files may change with this one. */
  follows(path: string): boolean {
    const name = baseName(path);
    if (name === ATTRIBUTES_FILE || name === IGNORE_FILE) return true;
    return this.engines.formats.ofFileName(name) !== undefined || this.engines.projectNames?.reads(name) === true;
  }

  /** Indexes the declarations of a file. */
  async add(path: string, text: string): Promise<void> {
    if (this.wants(path)) await this.engines.symbols.workspace.index(path, text);
  }

  /** A file or folder came, went or changed on disk; its words are read again when next needed. */
  changed(path: string): void {
    this.engines.projectWords?.forget(path);
    this.engines.projectNames?.forget(baseName(path) === IGNORE_FILE ? folderOf(path) : path);
    this.engines.linkTargets?.forget();
    this.engines.provenance.forget(path);
  }

  /** The same, and its declarations are too. */
  remove(path: string): void {
    this.changed(path);
    this.engines.symbols.workspace.remove(path);
  }
}
