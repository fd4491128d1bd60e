import type { Kind } from '../extraction/facts';
import { type Table, type Listing, type ExternalEntry, NO_NAMES } from './scopes';

/** An entry that only needs to be suggested. */
export function bareEntry(name: string, kind: Kind, origin = ''): ExternalEntry {
  return { name, kind, origin, table: () => undefined };
}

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
