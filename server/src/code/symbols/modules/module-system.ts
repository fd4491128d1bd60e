import type { FileScopes, Scope, Table } from '../resolution/scopes';
import type { Installed } from '../workspace/folders';

/** How one family of languages finds the file or folder behind a module's name. */
export interface ModuleSystem {
  /** Undefined if the module cannot be found or read. */
  find(specifier: string, from: Scope, host: ModuleHost): Table | undefined;
  /** For a module that was not found: the part of the specifier at fault, and what could stand there. */
  alternatives(specifier: string, from: Scope, host: ModuleHost): Alternatives[];
  /** The names that a file has from its package, without an import. */
  surroundings?(file: FileScopes, host: ModuleHost): Table;
}

export interface Alternatives {
  /** The faulty part, and its offset in the specifier. */
  readonly part: string;
  readonly at: number;
  readonly names: readonly string[];
  /** Ends "declared …" in a message. */
  readonly origin: string;
  /** The specifier may well name a package that is installed somewhere else. */
  readonly mayBeElsewhere: boolean;
}

export interface ModuleHost {
  /** The file under check. */
  readonly origin: string | undefined;
  readonly installed: Installed;
  /** Base names; those of folders end in a slash. */
  list(folder: string): readonly string[];
  has(path: string): boolean;
  text(path: string): string | undefined;
  /** What a function makes of a file's text, kept until the file changes. */
  parsed<Value>(path: string, parse: (text: string) => Value): Value | undefined;
  /** Without symbolic links. */
  realPath(path: string): string;
  scopes(path: string): FileScopes | undefined;
  /** The source files that lie nearest to the one under check. */
  neighbours(): readonly string[];
  /** Computes a value once for each key, until a file changes. */
  remember<Value>(key: string, compute: () => Value): Value;
  rootOf(path: string): string | undefined;
}
