/**
 * Finds the file behind an import, with one module system for each family of languages.
 * It must not run a build tool, or know which names are suggested.
 */
import type { SymbolSettings } from '../language-settings';
import type { FileScopes, Scope, Table } from '../resolution/scopes';
import { NOTHING } from '../resolution/tables';
import type { Workspace } from '../workspace/workspace';
import { GO_PACKAGES } from './go';
import { INCLUDES } from './include';
import { JAVA_PACKAGES } from './java';
import type { Alternatives, ModuleHost, ModuleSystem } from './module-system';
import { NODE_MODULES } from './node/node';
import { PYTHON_MODULES } from './python';
import { RUST_MODULES } from './rust';

const SYSTEMS: Record<SymbolSettings['modules'], ModuleSystem> = {
  python: PYTHON_MODULES,
  node: NODE_MODULES,
  include: INCLUDES,
  go: GO_PACKAGES,
  rust: RUST_MODULES,
  java: JAVA_PACKAGES,
  none: { find: (specifier, from) => from.file.source.language.library.module(specifier), alternatives: () => [] },
};

/** The workspace as one check sees it: the file under check stands in for its saved copy. */
export class Modules {
  private readonly system: ModuleSystem;
  private readonly host: ModuleHost;
  private readonly tables = new Map<Scope, Map<string, Table | undefined>>();

  constructor(file: FileScopes, workspace: Workspace) {
    const { folders } = workspace;
    const remembered = new Map<string, unknown>();
    this.system = SYSTEMS[file.source.language.settings.modules];
    this.host = {
      origin: file.source.path,
      installed: folders.installed,
      parsed: (path, parse) => workspace.parsed(path, parse),
      realPath: (path) => folders.realPath(path),
      list: (folder) => folders.list(folder),
      has: (path) => folders.has(path),
      neighbours: () => workspace.neighbours(file),
      remember<Value>(key: string, compute: () => Value): Value {
        if (!remembered.has(key)) remembered.set(key, compute());
        return remembered.get(key) as Value;
      },
      rootOf: (path) => folders.rootOf(path),
      text: (path) => (path === file.source.path ? file.source.text : workspace.text(path)),
      scopes: (path) => (path === file.source.path ? file : workspace.outline(path)),
    };
  }

  table(specifier: string, from: Scope): Table | undefined {
    let known = this.tables.get(from);
    if (!known) this.tables.set(from, (known = new Map()));
    if (!known.has(specifier)) known.set(specifier, this.system.find(specifier, from, this.host));
    return known.get(specifier);
  }

  alternatives(specifier: string, from: Scope): Alternatives[] {
    return this.system.alternatives(specifier, from, this.host);
  }

  surroundings(file: FileScopes): Table {
    return this.system.surroundings?.(file, this.host) ?? NOTHING;
  }
}
