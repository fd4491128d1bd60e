import { UNKNOWN } from '../extraction/facts';
import { EVERY_OBJECT } from '../resolution/library';
import type { Resolver } from '../resolution/resolver';
import { Binding, Scope, startOf, type Use, type SymbolEntry, type Listing } from '../resolution/scopes';
import { tablesForMember, tablesForName, type SearchedTable } from './candidates';
import type { Certainty } from './certainty';

/** A use whose name was not found. */
export interface Suspect {
  readonly use: Use;
  readonly searched: readonly SearchedTable[];
  /** Those of the searched tables that are not source text. */
  readonly listings: readonly Listing[];
  readonly certainty: Certainty;
  /** For a member: the receiver's name, and whether it is a module, or the parameters of a call. */
  readonly owner?: { readonly label: string; readonly isModule: boolean; readonly isCall: boolean };
}

/** Undefined if the name resolves, or is a member of something that is not evident. */
export function suspectOf(use: Use, resolver: Resolver): Suspect | undefined {
  const { name, receiver } = use.item;
  if (receiver) return receiver === UNKNOWN ? undefined : memberSuspect(use, resolver);
  const entries = resolver.lookup(name, use.scope, startOf(use));
  if (entries && !isMistakenForLibrary(use, entries)) return undefined;
  return suspect(use, tablesForName(use, resolver), certaintyOfNames(resolver));
}

function memberSuspect(use: Use, resolver: Resolver): Suspect | undefined {
  const { closures, file } = resolver;
  const { name, receiver, role } = use.item;
  const meaning = resolver.inference.receiver(receiver!, use);
  if (!meaning || closures.find(meaning.table, name)) return undefined;
  if (role === 'label' && resolver.inference.members.isIndexable(meaning.table)) return undefined;
  const { library, settings } = file.source.language;
  const common = library.table(EVERY_OBJECT);
  if (common && role !== 'label' && closures.find(common, name)) return undefined;

  const { table, kind } = meaning;
  const owner = { label: table.label, isModule: kind === 'module', isCall: kind === 'parameter' };
  const searched = tablesForMember(table, resolver);
  if (table instanceof Scope && table.kind === 'object') return { ...suspect(use, searched, 'doubtful'), owner };
  if (!settings.textualMacros) return { ...suspect(use, searched, 'likely'), owner };
  if (!owner.isModule) return { ...suspect(use, searched, file.isProgram ? 'certain' : 'likely'), owner };
  // Any header may add to a namespace.
  const unread = closures.of(file.root).filter((header) => 'admits' in header || 'partial' in header);
  searched.push(...unread.map((header) => ({ table: header, distance: 0 })));
  return { ...suspect(use, searched, certaintyOfNames(resolver)), owner };
}

function suspect(use: Use, searched: readonly SearchedTable[], certainty: Certainty): Suspect {
  const listings = searched.map(({ table }) => table).filter((table): table is Listing => !(table instanceof Scope));
  const inDoubt = use.item.doubtful || listings.some(({ partial }) => partial);
  return { use, searched, listings, certainty: inDoubt ? 'doubtful' : certainty };
}

function certaintyOfNames({ file }: Resolver): Certainty {
  if (file.source.language.settings.ambientGlobals || file.isHeader) return 'doubtful';
  return file.isProgram ? 'certain' : 'likely';
}

/** In C, `time = 0` with no such variable finds the library's function. */
function isMistakenForLibrary({ item: { role }, scope: { file } }: Use, entries: readonly SymbolEntry[]): boolean {
  if ((role !== 'write' && role !== 'index') || !file.source.language.settings.textualMacros) return false;
  return file.isProgram && entries.every((entry) => entry.kind === 'function' && !(entry instanceof Binding));
}
