/** Files, scopes, bindings and tables of names. They are defined together because each leads to the others. */
import { append, type Span } from '../../../core';
import type { Base, Declaration, Expression, Kind, Reference, ScopeKind, ModuleReference } from '../extraction/facts';
import type { SymbolSettings } from '../language-settings';

/** Where a fact stands: its scope, and the offset of its fragment in the file. */
export interface FactSite {
  readonly scope: Scope;
  readonly offset: number;
}

export interface Placed<Item> extends FactSite {
  readonly item: Item;
}

export type PlacedBase = Placed<Omit<Base, 'fact'>>;
export type Use = Placed<Reference>;

export function startOf({ item, offset }: Use): number {
  return offset + item.start;
}

export class Binding implements FactSite {
  readonly name: string;
  readonly kind: Kind;
  readonly start: number;

  /** `home` holds the name, and `scope` gives its value a meaning: they differ for `self.x = y`. */
  constructor(
    readonly declaration: Declaration,
    readonly home: Scope,
    readonly scope: Scope,
    readonly offset: number,
  ) {
    this.name = declaration.name;
    this.kind = declaration.kind;
    this.start = offset + declaration.start;
  }

  /** Whether another file could use it by importing it, or by being loaded beside it. */
  get isOffered(): boolean {
    const { file, kind, holdsMembers } = this.home;
    const { text, language } = file.source;
    const { headers, ambientGlobals } = language.settings;
    if (file.isProgram || holdsMembers || (headers !== undefined && !file.isHeader)) return false;
    if (ambientGlobals && kind === 'file' && (file.exports.names.size === 0 || /\bdeclare\b/.test(text))) return true;
    // Every script has variables of its own, with names like those of the next.
    const isPlainVariable = this.kind === 'variable' && !this.declaration.exported && !/^\p{Lu}/u.test(this.name);
    return (kind === 'module' || file.exports.names.has(this.name)) && (!isPlainVariable || file.isHeader);
  }

  get visibleFrom(): number {
    return this.offset + (this.declaration.visibleFrom ?? this.declaration.start);
  }
}

export class Scope implements Span {
  label = '';
  names = NO_NAMES as ReadonlyMap<string, readonly Binding[]>;
  bases: PlacedBase[] | undefined;
  owner: Placed<Expression> | undefined;
  /** What a function must return. */
  result: Placed<Expression> | undefined;
  inline = false;
  sealed = false;
  readonly isLocal: boolean;
  readonly holdsMembers: boolean;

  constructor(
    readonly file: FileScopes,
    readonly parent: Scope | undefined,
    readonly kind: ScopeKind,
    readonly start: number,
    readonly end: number,
  ) {
    this.isLocal = kind === 'block' || kind === 'function' || kind === 'unbound';
    this.holdsMembers = kind === 'class' || kind === 'object';
  }

  add(binding: Binding): void {
    if (this.names === NO_NAMES) this.names = new Map();
    append(this.names as Map<string, Binding[]>, binding.name, binding);
  }

  addBase(base: PlacedBase): void {
    (this.bases ??= []).push(base);
  }
}

/** The scope that says what `self` is, if any does. */
export function classAround(from: Scope): Scope | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (scope.kind === 'class' || scope.owner) return scope;
    if (scope.kind === 'object' || scope.kind === 'unbound') return undefined;
  }
  return undefined;
}

/** Anything that holds names: a scope, a class, a module, a folder. */
export type Table = Scope | Listing;

export type SymbolEntry = Binding | ExternalEntry;

/** A table that does not come from source text. */
export interface Listing {
  /** What a message calls it; empty if it has no name. */
  readonly label: string;
  readonly names: ReadonlyMap<string, readonly SymbolEntry[]>;
  bases(): readonly Table[];
  /** Names that it may hold although they are not listed. */
  readonly admits?: RegExp;
  /** Its unlisted names can be reached only through it, and never by a wildcard import of it. */
  readonly admitsOnlyMembers?: boolean;
  /** It may hold any name that starts a path and is spelt like a crate. */
  readonly admitsCrates?: boolean;
  /** It is thought to be whole, but may not be. */
  readonly partial?: boolean;
  /** The macro whose expansion it stands for. */
  readonly expands?: string;
  /** Set on a table of the standard library. */
  readonly typeParameters?: readonly string[];
}

/** A name from the standard library or the file system. */
export interface ExternalEntry {
  readonly name: string;
  readonly kind: Kind;
  /** Ends "declared …" in a message. */
  readonly origin: string;
  /** Its members; for a variable those of its type, for a function those of its result. */
  table(): Table | undefined;
  /** Says more than `table` does: a signature, or a type that depends on the type parameters of `home`. */
  readonly declaration?: Pick<Declaration, 'value' | 'typeParameters'>;
  readonly home?: Table;
}

export const NO_NAMES: ReadonlyMap<string, readonly SymbolEntry[]> = new Map();

/** A file's facts, joined into a tree of scopes. It is built anew after each edit, from fragments that are not. */
export interface FileScopes {
  readonly source: ScopedSource;
  readonly root: Scope;
  /** What other files see. */
  readonly exports: Scope;
  readonly bindings: Binding[];
  readonly references: Use[];
  readonly moduleReferences: Placed<ModuleReference>[];
  /** The scopes that hold members, by their start. */
  readonly scopeAt: Map<number, Scope>;
  /** The scopes of functions that have a signature, by their start. */
  readonly functionAt: Map<number, Scope>;
  /** What the items of long lists are expected to be, by their start. */
  readonly subjectAt: Map<number, Placed<Expression>>;
  /** Members defined outside their type, by the type's name. */
  readonly extensions: Map<string, Scope[]>;
  readonly mentions: Span[];
  readonly damage: Span[];
  /** Names and members that are assigned to apart from their declaration. */
  readonly written: Set<string>;
  /** It can be run, so it is not part of any other program. */
  readonly isProgram: boolean;
  /** It may rely on what the files that include it have declared. */
  readonly isHeader: boolean;
  addsMember(name: string): boolean;
}

export interface ScopedSource {
  readonly language: { readonly settings: SymbolSettings; readonly library: StandardLibrary };
  readonly path: string | undefined;
  readonly text: string;
  readonly hasErrors: boolean;
}

export interface StandardLibrary {
  /** All that can be used without being declared. */
  readonly names: Listing;
  table(id: string): Listing | undefined;
  module(specifier: string): Listing | undefined;
  /** Whether an import of this stays within the library. */
  hasModule(specifier: string): boolean;
  /** Whether anything in it is called by this lower-case word alone. */
  hasName(word: string): boolean;
  moduleNames(): string[];
  lists(id: string, name: string): boolean;
  /** The tables of the types that most values have. */
  commonTypes(): readonly Table[];
}
