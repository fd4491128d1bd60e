import type { UseRole } from '../extraction/facts';
import type { Modules } from '../modules/modules';
import { Closures } from './closures';
import { type FileScopes, Scope, type Binding, type SymbolEntry, type Table, type PlacedBase } from './scopes';
import { fitting, inheritsNames, isForward, visibleAmong } from './visibility';

/** Finds what names refer to. It remembers its answers, so it lasts until a file changes. */
export abstract class NameLookup {
  readonly closures: Closures = new Closures((base, holder) => this.baseTable(base, holder));
  private readonly outsides = new Map<FileScopes, Table>();

  constructor(
    readonly file: FileScopes,
    readonly modules: Modules,
  ) {}

  protected abstract baseTable(base: PlacedBase, holder: Scope): Table;

  /** The declarations that a name refers to at an offset. With a role, only those that can play it. */
  lookup(name: string, from: Scope, at: number, role?: UseRole): readonly SymbolEntry[] | undefined {
    const { file } = from;
    let inFunction = false;
    for (let scope: Scope | undefined = from; scope; scope = scope.sealed ? undefined : scope.parent) {
      const own = scope.names.get(name);
      let entries: readonly SymbolEntry[] | undefined = own && visibleAmong(own, scope, at, inFunction);
      // A file's own package hides what it imports by wildcard.
      if (!scope.parent || scope.sealed) entries ??= this.closures.find(this.outside(file), name);
      if (inheritsNames(scope) && (!entries || entries[0].kind === 'module' || isForward(entries[0]))) {
        entries = (own && !entries ? undefined : this.closures.find(scope, name)) ?? entries;
      }
      if (entries && role) entries = fitting(entries, role, file);
      if (entries) return entries;
      inFunction ||= scope.kind === 'function';
    }
    const entries = this.closures.find(file.source.language.library.names, name);
    return entries && role ? fitting(entries, role, file) : entries;
  }

  /** The package that a file belongs to without importing it. */
  outside(file: FileScopes): Table {
    let table = this.outsides.get(file);
    if (!table) this.outsides.set(file, (table = this.modules.surroundings(file)));
    return table;
  }

  /** The members that are defined outside a type: in its own file, in its package, or in the file under check. */
  extensionsOf({ name, scope }: Binding): Scope[] {
    const files = new Set([scope.file, this.file]);
    for (const mate of this.closures.of(this.outside(scope.file))) if (mate instanceof Scope) files.add(mate.file);
    return [...files].flatMap((file) => file.extensions.get(name) ?? []);
  }
}
