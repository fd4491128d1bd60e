import type { Declaration, Kind } from '../extraction/facts';
import type { Binding, Scope } from './scopes';

/** Anything that holds names: a scope, a class, a module, a folder. */
export type Table = Scope | Listing;
export type Entry = Binding | Provided;

/** A table that does not come from source text. */
export interface Listing {
  /** What a message calls it; empty if it has no name. */
  readonly label: string;
  readonly names: ReadonlyMap<string, readonly Entry[]>;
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
export interface Provided {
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

/** An entry that only needs to be suggested. */
export function bareEntry(name: string, kind: Kind, origin = ''): Provided {
  return { name, kind, origin, table: () => undefined };
}

export const NO_NAMES: ReadonlyMap<string, readonly Entry[]> = new Map();

export const NOTHING: Listing = { label: '', names: NO_NAMES, bases: () => [] };

export function unseen(admits: RegExp): Listing {
  return { ...NOTHING, admits };
}

/** Stands for a module, header or base class that cannot be read, and so may hold any name. */
export const UNSEEN = unseen(/^/);

export const PARTIAL: Listing = { ...NOTHING, partial: true };

export function merged(tables: readonly Table[]): Table {
  if (tables.length === 1) return tables[0];
  return { label: tables.find(({ label }) => label)?.label ?? '', names: NO_NAMES, bases: () => tables };
}

/** A table that is not read until a search reaches it. */
export function lazily(label: string, read: () => Table | undefined): Listing {
  return { label, names: NO_NAMES, bases: () => [read() ?? UNSEEN] };
}
